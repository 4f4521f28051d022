<script lang="ts">
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import {
    savingClause,
    answerParts,
    type Comparison,
  } from "#shared/comparison/answer-sentence.ts";
  import type { PlanResult } from "#shared/result.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";

  interface Props {
    comparison?: Comparison;
    plan: PlanResult;
    hasBaseline: boolean;
    supplier: string;
    outdated: boolean;
  }

  let { comparison, plan, hasBaseline, supplier, outdated }: Props = $props();
  const { format } = $derived(answer);
  const isProved = $derived(comparison?.saving.proved ?? plan.status === "optimal");
</script>

<section aria-label="Answer" aria-busy={outdated}>
  <p class="sentence" class:outdated role="status">
    {#if comparison}
      {@const { condition, outcome } = answerParts(comparison, scenario.format)}
      {@const saving = savingClause(comparison.saving, comparison.plans.before.cost, format)}
      {@const { low, high } = comparison.saving}
      {condition}, <strong>{outcome}</strong>, and
      <strong class:good={low > 0} class:bad={high < 0}>{saving}</strong>.
    {:else if hasBaseline}
      <strong>What if {supplier} moves?</strong>
      Press Match… to give it a rival's discounts, or bend its curve, and see who wins and what you save.
    {:else}
      <strong>These changes make a plan possible.</strong>
      The baseline has none, so there is no saving to show.
    {/if}
  </p>
  <div class="row muted small costs">
    <p>
      {#if comparison}
        Total cost {format.money(comparison.plans.before.cost)} → {format.money(plan.cost)}
      {:else}
        Total cost {format.money(plan.cost)}
      {/if}
    </p>
    {#if outdated}
      <Badge icon={Hourglass}>Out of date</Badge>
    {:else if !isProved}
      <Badge
        tone="warn"
        title="The search stopped early. The shares are those of the best plans found."
      >
        Not proved best
      </Badge>
    {/if}
  </div>
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    font-variant-numeric: tabular-nums;
  }
  .sentence {
    font-size: var(--text-large);
    line-height: 1.4;
  }
  .costs {
    justify-content: space-between;
    min-height: 24px;
    margin-top: 2px;
  }
</style>
