<script lang="ts">
  import { indexOf } from "#shared/case/case-index.ts";
  import type { Case } from "#shared/case/types.ts";
  import type { Comparison } from "#shared/comparison/answer-sentence.ts";
  import { purchaseMoves, splitSaving } from "#shared/comparison/compare-plans.ts";
  import { describeRateChange, describeSwitch, plantSwitches } from "#shared/comparison/reasons.ts";
  import {
    rateChanges,
    recipeSwitches,
    sourceSwitches,
    type Switch,
  } from "#shared/comparison/reasons.ts";
  import { costReasons, dealReasons, makeOrBuyReasons } from "#shared/comparison/term-reasons.ts";
  import { timingReasons } from "#shared/periods/brought-forward.ts";
  import Card from "#renderer/components/Card.svelte";
  import { replanningShown } from "#renderer/components/totals.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { measure } from "#renderer/state/measure.svelte.ts";
  import ReasonGroup from "./ReasonGroup.svelte";

  let { comparison, newTerms }: { comparison: Comparison; newTerms: Case } = $props();

  const { format } = $derived(answer);
  const earlier = $derived(
    measure.column === "No deal"
      ? "the plan with no deal"
      : `the ${measure.column.toLowerCase()}'s plan`,
  );
  const { plans, saving } = $derived(comparison);
  const split = $derived(splitSaving(plans, newTerms));
  const groups = $derived.by(() => {
    const namePlant = indexOf(newTerms).plants.length > 1;
    const lines = (switches: Switch[]): string[] =>
      switches.map((one) => describeSwitch(one, format));
    return [
      {
        title: "Tiers",
        lines: rateChanges(plans).map((one) => describeRateChange(one, format, namePlant)),
      },
      { title: "Timing", lines: timingReasons(plans, format) },
      { title: "Deals", lines: dealReasons(plans, format) },
      { title: "Make or buy", lines: makeOrBuyReasons(plans, format) },
      { title: "Recipes", lines: lines(recipeSwitches(plans, namePlant)) },
      { title: "Plants", lines: lines(plantSwitches(plans)) },
      { title: "Sources", lines: lines(sourceSwitches(plans)) },
      { title: "Terms", lines: costReasons(plans, format) },
    ].filter(({ lines }) => lines.length > 0);
  });

  function effect(saved: number): string {
    const size = format.money(Math.abs(saved));
    if (size === format.money(0)) return "no change";
    return saved > 0 ? `saves ${size}` : `costs ${size}`;
  }
</script>

<div class="why">
  <Card title="Why" fill flush>
    {#snippet actions()}
      {#if split}
        <dl class="split" aria-label="The saving, split">
          <div title="The earlier purchases, unchanged, priced on the new terms">
            <dt class="muted small">Same plan, new terms</dt>
            <dd>{effect(split.newTerms)}</dd>
          </div>
          <div title="What buying differently adds to that">
            <dt class="muted small">Re-planning{saving.proved ? "" : " so far"}</dt>
            <dd>{effect(replanningShown(split, format))}</dd>
          </div>
        </dl>
      {/if}
    {/snippet}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <div class="reasons" role="group" aria-label="Reasons" tabindex="0">
      {#if !split}
        <p>The earlier plan is not possible on the new terms, so the difference has no split.</p>
      {:else if purchaseMoves(plans).length === 0}
        <p>
          Nothing moves: {saving.proved
            ? `${earlier} is still the cheapest.`
            : `no plan cheaper than ${earlier} was found.`}
        </p>
      {/if}
      {#each groups as { title, lines } (title)}
        <ReasonGroup {title} {lines} />
      {/each}
    </div>
  </Card>
</div>

<style>
  .why {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 150px;
  }
  .split {
    display: flex;
    gap: var(--space-5);
    line-height: 1.3;
    text-align: right;
  }
  dd {
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  .reasons {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    padding: 0 var(--space-4) var(--space-2);
    overflow-y: auto;
    outline-offset: -2px;
  }
</style>
