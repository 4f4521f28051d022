<script lang="ts">
  import ArrowLeftRight from "@lucide/svelte/icons/arrow-left-right";
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import { answerParts, effectClause, isWorldAlone } from "#shared/comparison/answer-sentence.ts";
  import type { Comparison, Spotlight } from "#shared/comparison/answer-sentence.ts";
  import type { PlanResult } from "#shared/result.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { measure, type MeasuredAnswer } from "#renderer/state/measure.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import Caution from "../../certainty/Caution.svelte";
  import AnswerBox from "./AnswerBox.svelte";

  interface Props {
    shown: MeasuredAnswer;
    comparison?: Comparison;
    plan: PlanResult;
    supplier: string;
    spotlight: Spotlight | null;
    outdated: boolean;
  }

  let { shown, comparison, plan, supplier, spotlight, outdated }: Props = $props();
  const { format } = $derived(answer);
  const { changes, baseline, world } = $derived(shown);
  const isProved = $derived(comparison?.saving.proved ?? plan.status === "optimal");
  const isSaving = $derived(!isWorldAlone(changes));
  const other = $derived(measure.from === "parent" ? "baseline" : "parent");
</script>

<AnswerBox busy={outdated} {outdated}>
  {#snippet sentence()}
    {#if comparison}
      {@const { condition, outcome, saving } = answerParts(comparison, scenario.format, format)}
      {@const { low, high } = comparison.saving}
      {condition}, <strong>{outcome}</strong>, and
      <strong class:good={isSaving && low > 0} class:bad={isSaving && high < 0}>{saving}</strong>.
    {:else if changes.length === 0 && baseline.cost !== null}
      <strong>What if {supplier} moves?</strong>
      {#if scenario.baseline?.discounts.length}
        Press Match… to give it a rival's discounts, or bend its curve, and see who wins and what
        you save.
      {:else}
        Try one of its target prices, or add a change, and see who wins and what you save.
      {/if}
    {:else}
      <strong>These changes make a plan possible.</strong>
      {#if world && isSaving}With no deal this world{:else if shown.from === "parent"}The parent{:else}The
        baseline{/if} has none, so there is no saving to show.
    {/if}
  {/snippet}
  {#if isSaving && world?.effect && baseline.cost !== null}
    <p class="muted small">
      The world alone: {effectClause(world.effect, baseline.cost, format)} from {format.money(
        baseline.cost,
      )}.
    </p>
  {/if}
  <div class="row muted small costs">
    <p>
      {#if comparison}
        Total cost {format.money(comparison.plans.before.cost)} → {format.money(plan.cost)}, from
        {#if world && isSaving}no deal{measure.parent ? " on" : ""}{/if}
        {#if measure.parent}
          <button
            type="button"
            class="link"
            title="Measure from the {other}"
            onclick={() => (measure.wanted = other)}
          >
            <bdi class="truncate">{measure.origin}</bdi>
            <ArrowLeftRight size={12} />
            <span class="visually-hidden">Measure from the {other}</span>
          </button>
        {:else if !(world && isSaving)}
          the baseline
        {/if}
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
  <div class:outdated><Caution moves={comparison && { plant: spotlight?.plant }} /></div>
</AnswerBox>

<style>
  .costs {
    justify-content: space-between;
    gap: 0 var(--space-2);
    min-height: 20px;
  }
  button {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 180px;
  }
</style>
