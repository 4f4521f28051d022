<!-- @component The best plan so far, while a long search goes on. -->
<script lang="ts">
  import { isOfTheWorld } from "#shared/changes/change.ts";
  import { savingClause, spotlightOf } from "#shared/comparison/answer-sentence.ts";
  import type { PricedPlan } from "#shared/pricing/types.ts";
  import { hasPlan, savingBetween } from "#shared/result.ts";
  import { answer, type Progress } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import AnswerBox from "./AnswerBox.svelte";
  import SharesCard from "./SharesCard.svelte";

  let { progress, plan, supplier }: { progress: Progress; plan: PricedPlan; supplier: string } =
    $props();
  const { format, inCase } = $derived(answer);
  const { changes } = $derived(scenario);
  const isOwn = $derived(progress.side === "variant" || changes.length === 0);
  /** The baseline's plan, where it is known and a difference from it is a saving. */
  const before = $derived.by(() => {
    if (progress.side !== "variant" || changes.some(isOfTheWorld)) return undefined;
    const known = inCase?.cases.baseline === scenario.baseline ? inCase.baseline : undefined;
    return known && hasPlan(known) ? known : undefined;
  });
</script>

<AnswerBox busy>
  {#snippet sentence()}
    <strong>
      {isOwn ? "The best plan so far" : "The baseline's best plan so far"} costs
      {format.money(plan.cost)}.
    </strong>
    {#if before}
      {@const found = { status: "feasible" as const, cost: plan.cost, bound: progress.bound }}
      Against the baseline, {savingClause(savingBetween(before, found), before.cost, format)}.
    {/if}
  {/snippet}
  <p class="muted small">
    The search goes on, and shares may still change.
    {#if !isOwn}This variant is solved next.{/if}
  </p>
</AnswerBox>
<SharesCard
  {before}
  after={plan}
  {supplier}
  spotlight={before ? spotlightOf({ changes, plans: { before, after: plan } }) : null}
/>

<style>
  p {
    padding-bottom: var(--space-1);
  }
</style>
