<script lang="ts">
  import type { ChartOptions, Plugin, Scale } from "chart.js";
  import type { Range } from "#shared/certainty/types.ts";
  import { greatest } from "#shared/collections.ts";
  import type { SupplierMove } from "#shared/comparison/compare-plans.ts";
  import Chart from "#renderer/charts/Chart.svelte";
  import { drawWhisker } from "#renderer/charts/whisker.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";

  interface Props {
    moves: SupplierMove[];
    /** What the earlier side is called. Without it, only the later side is drawn. */
    from?: string;
    /** For each side drawn, one range a move, once they are known. */
    whiskers: (Range[] | undefined)[];
    plant?: string;
  }

  let { moves, from, whiskers, plant }: Props = $props();

  const LONGEST_LABEL = 20;
  const LABEL_GAP = 8;

  /** Sister companies differ at the end. */
  function cutInTheMiddle(name: string): string {
    const letters = [...name];
    return letters.length > LONGEST_LABEL
      ? [...letters.slice(0, LONGEST_LABEL - 7), "…", ...letters.slice(-6)].join("")
      : name;
  }

  /** Chart.js would cap each side at a quarter of the width, and pad above and below. */
  function fitLabels(axis: Scale): void {
    axis.ctx.font = `12px ${getComputedStyle(axis.ctx.canvas).fontFamily}`;
    axis.width =
      LABEL_GAP + greatest(axis.getLabels(), (label) => axis.ctx.measureText(label).width);
    axis.paddingTop = axis.paddingBottom = 0;
  }

  const figures = $derived(
    moves.map(({ share }) => {
      const [before, after] = [share.before, share.after].map(scenario.format.share);
      return before === after ? `${after}` : `${before} → ${after}`;
    }),
  );
  const datasets = $derived(
    [
      ...(from
        ? [
            {
              label: `${from} (the lower, coloured bar is the variant)`,
              data: moves.map((move) => move.share.before),
              backgroundColor: theme.colour("--line-strong"),
            },
          ]
        : []),
      {
        data: moves.map((move) => move.share.after),
        backgroundColor: moves.map((move) => scenario.colourOf(move.supplier)),
      },
    ].map((side, at) => ({ ...side, ranges: whiskers[at] })),
  );
  const data = $derived({ labels: moves.map((move) => cutInTheMiddle(move.supplier)), datasets });
  const rowAxis = $derived({
    grid: { display: false, drawTicks: false },
    afterFit: fitLabels,
    ticks: {
      autoSkip: false,
      crossAlign: "far" as const,
      padding: LABEL_GAP,
      color: theme.colour("--text"),
      font: { size: 12 },
    },
  });
  const longestBar = $derived(greatest(moves, ({ share }) => Math.max(share.before, share.after)));
  const longestWhisker = $derived(greatest(whiskers.flat(), (range) => range?.high.bound ?? 0));

  const whiskerPlugin: Plugin<"bar"> = {
    id: "whiskers",
    afterDatasetsDraw(chart) {
      const { ctx, scales } = chart;
      const xOf = (share: number): number => scales.x?.getPixelForValue(share) ?? 0;
      ctx.save();
      ctx.strokeStyle = theme.colour("--text");
      datasets.forEach(({ ranges }, position) =>
        ranges?.forEach((range, at) => {
          const y = chart.getDatasetMeta(position).data[at]?.y;
          if (y !== undefined) drawWhisker(ctx, range, { xOf, y, cap: 2.5 });
        }),
      );
      ctx.restore();
    },
  };

  const options: ChartOptions<"bar"> = $derived({
    indexAxis: "y",
    events: [],

    datasets: { bar: { categoryPercentage: 0.76, barPercentage: 0.92, borderRadius: 2 } },
    scales: {
      x: {
        display: false,
        min: 0,
        max: Math.max(longestBar, 1.01 * longestWhisker) || 1,
      },
      y: rowAxis,
      figures: {
        ...rowAxis,
        type: "category",
        position: "right",
        offset: true,
        labels: figures,
        border: { display: false },
      },
    },
  });
</script>

<Chart
  type="bar"
  {data}
  {options}
  plugins={[whiskerPlugin]}
  title="Shares of {plant ?? 'the company'}'s volume"
  height="{moves.length * 21}px"
  label="Shares: {moves.map((move, at) => `${move.supplier} ${figures[at]}`).join(', ')}"
/>
