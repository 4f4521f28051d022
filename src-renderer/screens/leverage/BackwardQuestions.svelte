<!-- @component From a goal to the least extra discount that meets it. -->
<script lang="ts">
  import {
    discountForSaving,
    discountForShare,
    pointAt,
    type Ask,
  } from "#shared/leverage/curve.ts";
  import type { ResponseCurve } from "#shared/leverage/types.ts";
  import { pointsText, sayable } from "#renderer/charts/response/points.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import VariantLink from "./VariantLink.svelte";

  let { curve, onanswer }: { curve: ResponseCurve; onanswer(extra: number): void } = $props();
  const { format } = $derived(answer);
  const QUESTIONS = [
    { label: "What must it give to reach a share of", percent: true, solve: discountForShare },
    { label: "What must it give for me to save", percent: false, solve: discountForSaving },
  ];
  const goals = $state<(number | undefined)[]>([]);
  const end = $derived(pointAt(curve, curve.upTo));

  function show(ask: Ask | null): void {
    if (ask) onanswer(sayable(ask.point.extra));
  }
</script>

<div class="questions">
  {#each QUESTIONS as { label, percent, solve }, position (label)}
    {@const goal = goals[position]}
    {@const ask = goal === undefined ? null : solve(curve, goal)}
    {@const point = ask && pointAt(curve, sayable(ask.point.extra))}
    <div role="group" aria-label={label}>
      <div class="row">
        <span>{label}</span>
        <NumberField
          {label}
          {percent}
          max={percent ? 1 : undefined}
          suffix={percent ? "%" : scenario.draft?.currency}
          width={percent ? "72px" : "128px"}
          value={goal}
          onchange={(value) => {
            goals[position] = value;
            show(solve(curve, value));
          }}
          onclear={() => (goals[position] = undefined)}
        />
      </div>
      <p role="status">
        {#if point?.extra === 0}
          Nothing: that holds already.
        {:else if point}
          <strong>
            <VariantLink text="{pointsText(point.extra, format)} more" changes={point.changes} />
          </strong>: its share is
          {format.share(point.share)}, and you save {estimateText(point.saving, format)}.
        {:else if goal !== undefined}
          {curve.proved ? "Out of reach" : "Not found"} within {pointsText(curve.upTo, format)},
          which
          {percent
            ? `bring it to ${format.share(end.share)}`
            : `save ${estimateText(end.saving, format)}`}.
        {/if}
      </p>
    </div>
  {/each}
</div>

<style>
  .questions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
    gap: var(--space-2) var(--space-4);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
