<script lang="ts">
  import { required } from "#shared/collections.ts";
  import { listOf } from "#shared/format.ts";
  import {
    bothGain,
    goodsRevenue,
    pointAt,
    profitAt,
    type CurvePoint,
  } from "#shared/leverage/curve.ts";
  import type { ResponseCurve } from "#shared/leverage/types.ts";
  import { pointsText } from "#renderer/charts/response/points.ts";
  import ResponseChart from "#renderer/charts/response/ResponseChart.svelte";
  import Button from "#renderer/components/Button.svelte";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { signed } from "#renderer/components/signed.ts";
  import { proposedExtras } from "#shared/brief/proposals.ts";
  import BackwardQuestions from "./BackwardQuestions.svelte";
  import { openVariant } from "./open-variant.ts";
  import StepTable from "./StepTable.svelte";

  let { curve, margin }: { curve: ResponseCurve; margin?: number } = $props();
  const { format } = $derived(answer);
  let extra = $state<number>();
  const choose = (value: number): void => void (extra = value);
  const today = $derived(pointAt(curve, 0));
  const chosen = $derived(pointAt(curve, extra ?? proposedExtras(curve, margin).target));
  const ranges = $derived(bothGain(curve, margin));
  const takings = $derived(margin === undefined ? "revenue" : "profit");

  const money = (label: string, figure: (point: CurvePoint) => number): Panel => ({
    label,
    figure,
    value: format.money(figure(chosen)),
    note: signed(figure(chosen) - figure(today), format.money),
  });
  interface Panel {
    label: string;
    figure(point: CurvePoint): number;
    value: string;
    note?: string;
    percent?: boolean;
  }
  const panels = $derived<Panel[]>([
    {
      label: "Its share",
      figure: (point) => point.share,
      value: format.share(chosen.share),
      note: `from ${format.share(today.share)}`,
      percent: true,
    },
    money("Its revenue", goodsRevenue),
    ...(margin === undefined
      ? []
      : [money("Its profit", (point) => profitAt(curve, point, required(margin)))]),
    {
      label: "Your saving",
      figure: (point) => point.saving.value,
      value: estimateText(chosen.saving, format),
    },
  ]);
  const rangesText = $derived(
    listOf(
      ranges.map(({ from, to }) => `${format.number(from * 100, 2)}–${format.number(to * 100, 2)}`),
      4,
    ),
  );
</script>

{#if !curve.proved}
  <p class="small doubt">
    Not proved: steps may be missing or move, and the curve may start from a better plan than the
    table's.
  </p>
{/if}

<div class="row">
  <span class="muted">Extra discount</span>
  <input
    type="range"
    aria-label="Extra discount on the curve"
    aria-valuetext={pointsText(chosen.extra, format)}
    min="0"
    max={curve.upTo}
    step="0.0005"
    value={chosen.extra}
    oninput={(event) => choose(event.currentTarget.valueAsNumber)}
  />
  <NumberField
    label="Extra discount"
    percent
    suffix="points"
    max={curve.upTo}
    step={0.001}
    width="112px"
    value={chosen.extra}
    onchange={choose}
  />
  <Button disabled={chosen.changes.length === 0} onclick={() => openVariant(chosen.changes)}>
    Open as a variant
  </Button>
</div>

<div class="panels" style:--count={panels.length}>
  {#each panels as { label, figure, value, note, percent } (label)}
    <figure aria-label={label}>
      <figcaption>
        <div class="muted small">{label}</div>
        <strong>{value}</strong>
        <span class="muted small">{note}</span>
      </figcaption>
      <ResponseChart
        {label}
        {curve}
        {figure}
        {percent}
        bothGain={ranges}
        {chosen}
        onchoose={choose}
      />
    </figure>
  {/each}
</div>

<ul class="small" aria-label="Marks on the curve">
  <li>
    <span class="key break-even"></span>
    {#if curve.breakEven === null}
      {curve.proved ? "No break-even" : "No break-even found"}: it wins no more business within {pointsText(
        curve.upTo,
        format,
      )}.
    {:else}
      {curve.proved ? "Break-even" : "Break-even in the plans found"}: it first wins {today.share >
      0
        ? "more "
        : ""}business past {pointsText(curve.breakEven, format)}.
    {/if}
  </li>
  <li>
    <span class="key both-gain"></span>
    {#if ranges.length > 0 && margin === undefined}
      Its revenue rises at {rangesText} points. Give its margin to see whether its profit does.
    {:else if ranges.length > 0}
      Both gain at {rangesText} points: you save, and its {takings} rises.
    {:else}
      Its {takings} rises nowhere on this curve.
    {/if}
  </li>
</ul>

<BackwardQuestions {curve} onanswer={choose} />
<StepTable {curve} {margin} />

<style>
  [type="range"] {
    flex: 1 1 120px;
    height: var(--control);
  }
  .panels {
    display: grid;
    grid-template-columns: repeat(var(--count), minmax(0, 1fr));
    gap: var(--space-4);
  }
  figure {
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
  }
  strong {
    font-size: var(--text-large);
    font-variant-numeric: tabular-nums;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-5);
  }
  .key {
    display: inline-block;
    height: 12px;
    margin-right: var(--space-1);
    vertical-align: -2px;
  }
  .break-even {
    border-left: 2px dotted var(--muted);
  }
  .both-gain {
    width: 14px;
    border: 1px solid color-mix(in srgb, var(--good) 40%, transparent);
    background: var(--good-soft);
  }
  .doubt {
    color: var(--warn);
  }
</style>
