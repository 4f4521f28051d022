<!-- @component A discount schedule as steps. With `editor`, its corners can be moved. -->
<script lang="ts">
  import type { ChartArea, ChartDataset, ChartOptions, Plugin } from "chart.js";
  import { rateAt, type Tier } from "#shared/case/schedules.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { withAlpha } from "#renderer/state/supplier-colours.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";
  import Chart from "../Chart.svelte";
  import { axesOf } from "./axes.ts";
  import Corners from "./Corners.svelte";
  import { averageOf, extentOf, rivalNear, stepsOf, type Point } from "./curve-lines.ts";
  import type { Curve } from "./curve.ts";
  import type { Extent, TierEditor } from "./tier-edits.ts";

  interface Props {
    curve: Curve;
    ghostLabel: string;
    editor?: TierEditor;
  }

  let { curve, ghostLabel, editor }: Props = $props();

  /** The axes stand still while a corner is held, or it would run from the pointer. */
  let held = $state.raw<Extent | null>(null);
  let area = $state.raw<ChartArea | null>(null);

  let pointedAt = $state<string>();

  const { format } = $derived(scenario);
  const { supplier, plant, kind, tiers } = $derived(curve.schedule);
  const axes = $derived(axesOf(curve));
  const subject = $derived(curve.deal?.name ?? "discount");
  const extent = $derived(held ?? extentOf(curve));
  const colour = $derived(scenario.colourOf(supplier));
  const [muted, text, surface] = $derived(
    (["--muted", "--text", "--surface"] as const).map((token) => theme.colour(token)),
  );
  const compact = new Intl.NumberFormat(navigator.language, {
    notation: "compact",
    maximumSignificantDigits: 3,
  });

  type Line = ChartDataset<"line", Point[]>;
  const steps = (of: Tier[], look: Partial<Line>): Line => ({
    data: stepsOf(of, extent.from),
    ...look,
  });
  const datasets = $derived([
    steps(tiers, { borderColor: colour, backgroundColor: withAlpha(colour, 0.1), fill: true }),
    ...(kind === "incremental"
      ? [{ data: averageOf(tiers, extent.from), borderColor: colour, borderDash: [2, 3] }]
      : []),
    ...(curve.ghost ? [steps(curve.ghost, { borderColor: muted, borderDash: [5, 4] })] : []),
    ...curve.rivals.map((rival) =>
      steps(rival.tiers, {
        borderColor: withAlpha(
          scenario.colourOf(rival.supplier),
          curve.rivals.length > 12 ? 0.14 : 0.35,
        ),
        borderWidth: 1,
        ...(rival.supplier === pointedAt && { borderColor: scenario.colourOf(rival.supplier) }),
      }),
    ),
  ]);

  const legend = $derived([
    { label: supplier, colour, dash: [] },
    ...(kind === "incremental" ? [{ label: "Average", colour, dash: [2, 3] }] : []),
    ...(curve.ghost ? [{ label: ghostLabel, colour: theme.colour("--muted"), dash: [5, 4] }] : []),
    ...curve.rivals.map(({ supplier: label }) => ({
      label,
      colour: withAlpha(scenario.colourOf(label), 0.35),
      dash: [],
    })),
  ]);

  const options: ChartOptions<"line"> = $derived({
    events: [],
    layout: { padding: { top: 8, right: 6 } },
    elements: { point: { radius: 0 }, line: { borderWidth: 2 } },
    scales: {
      x: {
        type: "linear",
        min: 0,
        max: extent.from,
        grid: { display: false },
        title: { display: true, text: axes.fromTitle, color: muted },
        ticks: {
          maxTicksLimit: 6,
          maxRotation: 0,
          includeBounds: false,
          callback: (value) => tickAt(+value),
        },
      },
      y: {
        min: 0,
        max: extent.rate,
        border: { display: false },
        ticks: {
          maxTicksLimit: 8,
          includeBounds: false,
          callback: (value) => axes.pay(+value),
        },
      },
    },
    plugins: { annotation: { clip: false, annotations: marker(curve.volume) } },
  });

  function tickAt(amount: number): string {
    if (curve.deal?.isShare) return axes.from(amount);
    return extent.from < 1e5 ? format.number(amount) : compact.format(amount);
  }

  function marker(volume: number | undefined) {
    if (volume === undefined || volume > extent.from) return [];
    const isHigh = rateAt(tiers, volume) > 0.8 * extent.rate;
    const label = {
      display: true,
      content: "Plan",
      position: isHigh ? ("end" as const) : ("start" as const),
      color: surface,
      backgroundColor: text,
      padding: { x: 5, y: 2 },
      borderRadius: 4,
    };
    const line = { scaleID: "x", value: volume, borderColor: text, borderWidth: 1 };
    return [{ type: "line" as const, ...line, label }];
  }

  function point({
    currentTarget,
    clientX,
    clientY,
  }: PointerEvent & { currentTarget: Element }): void {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const at = {
      from: ((clientX - left) / width) * extent.from,
      rate: ((bottom - clientY) / height) * extent.rate,
    };
    pointedAt = held ? undefined : rivalNear(curve.rivals, at, extent.rate / 50);
  }

  const plugins: Plugin<"line">[] = [
    { id: "area", afterLayout: ({ chartArea }) => void (area = { ...chartArea }) },
  ];
  const summary = $derived(tiers.map(axes.tier).join(", ") || "none");
</script>

<figure>
  <div class="plot">
    <Chart
      type="line"
      data={{ datasets }}
      {options}
      {plugins}
      {legend}
      title="{supplier}'s {subject} curve{plant ? ` at ${plant}` : ''}"
      label="{supplier}'s {subject}: {summary}"
    />
    {#if area}
      <div
        class="area"
        role="presentation"
        onpointermove={point}
        onpointerleave={() => (pointedAt = undefined)}
        style:left="{area.left}px"
        style:top="{area.top}px"
        style:width="{area.right - area.left}px"
        style:height="{area.bottom - area.top}px"
      >
        {#if editor}<Corners
            {tiers}
            describe={axes.tier}
            {extent}
            {colour}
            {editor}
            onhold={(on) => (held = on ? extent : null)}
          />{/if}
      </div>
    {/if}
  </div>
  <figcaption class="row muted small">
    <span class="key name">
      <i style:border-color={colour}></i><bdi class="truncate">{supplier}</bdi>
    </span>
    {#if kind === "incremental"}
      <span class="key"><i class="dotted" style:border-color={colour}></i>Average</span>
    {/if}
    {#if curve.ghost}<span class="key"><i class="dashed"></i>{ghostLabel}</span>{/if}
    {#if curve.rivals.length > 0}<span class="key" class:name={pointedAt}>
        <i class="faint"></i><bdi class="truncate">{pointedAt ?? "Rivals"}</bdi>
      </span>{/if}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }
  .plot {
    position: relative;
  }
  .area {
    position: absolute;
  }
  figcaption {
    flex-wrap: nowrap;
    justify-content: center;
    gap: 10px;
  }
  .key {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .name {
    min-width: 0;
  }
  i {
    flex: none;
    width: 12px;
    border-top: 2px solid;
  }
  .dashed {
    width: 16px;
    border-top-style: dashed;
  }
  .dotted {
    border-top-style: dotted;
  }
  .faint {
    border-top-width: 1px;
    opacity: 0.5;
  }
</style>
