<script lang="ts">
  import type { ChartOptions } from "chart.js";
  import { greatest } from "../../../../src-shared/collections.ts";
  import type { SupplierMove } from "../../../../src-shared/comparison/compare-plans.ts";
  import Chart from "../../../charts/Chart.svelte";
  import { scenario } from "../../../state/scenario.svelte.ts";
  import { theme } from "../../../state/theme.svelte.ts";

  /** Without `paired`, only the later side is drawn. */
  let { moves, paired }: { moves: SupplierMove[]; paired: boolean } = $props();

  const LONGEST_LABEL = 22;
  const shortened = (name: string): string =>
    [...name].length > LONGEST_LABEL ? `${[...name].slice(0, LONGEST_LABEL - 1).join("")}…` : name;

  const figures = $derived(
    moves.map(({ share }) => {
      const [before, after] = [share.before, share.after].map((part) =>
        scenario.format.percent(part),
      );
      return before === after ? `${after}` : `${before} → ${after}`;
    }),
  );
  const data = $derived({
    labels: moves.map((move) => shortened(move.supplier)),
    datasets: [
      ...(paired
        ? [
            {
              data: moves.map((move) => move.share.before),
              backgroundColor: theme.colour("--line-strong"),
            },
          ]
        : []),
      {
        data: moves.map((move) => move.share.after),
        backgroundColor: moves.map((move) => scenario.colourOf(move.supplier)),
      },
    ],
  });
  const rowAxis = $derived({
    grid: { display: false, drawTicks: false },
    ticks: { autoSkip: false, padding: 8, color: theme.colour("--text"), font: { size: 12 } },
  });
  const options: ChartOptions<"bar"> = $derived({
    indexAxis: "y",
    events: [],
    layout: { autoPadding: false },
    datasets: { bar: { categoryPercentage: 0.76, barPercentage: 0.92, borderRadius: 2 } },
    scales: {
      x: {
        display: false,
        min: 0,
        max: greatest(moves, ({ share }) => Math.max(share.before, share.after)) || 1,
      },
      y: { ...rowAxis, ticks: { ...rowAxis.ticks, crossAlign: "far" } },
      figures: {
        ...rowAxis,
        type: "category",
        position: "right",
        offset: true,
        labels: figures,
        border: { display: false },
        ticks: { ...rowAxis.ticks, crossAlign: "far" },
      },
    },
  });
</script>

<Chart
  type="bar"
  {data}
  {options}
  height="{moves.length * 19 + 4}px"
  label="Shares: {moves.map((move, at) => `${move.supplier} ${figures[at]}`).join(', ')}"
/>
