<!-- @component One bar a scope, divided between the suppliers. Wide parts carry their name.
A whisker under a part shows where it could end, were it as small or as large as its range allows. -->
<script lang="ts">
  import type { BarElement, ChartOptions, Plugin } from "chart.js";
  import type { Range } from "#shared/certainty/types.ts";
  import { sum } from "#shared/collections.ts";
  import { inOrder } from "#shared/text-order.ts";
  import { shortened } from "../components/names.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import { inkOn } from "../state/supplier-colours.ts";
  import { theme } from "../state/theme.svelte.ts";
  import Chart from "./Chart.svelte";
  import { drawWhisker } from "./whisker.ts";

  interface Props {
    /** In letters. A scope's name is cut short after that. */
    longestScope?: number;
    label: string;
    scopes: string[];
    /** The largest first. `shares` holds one fraction a scope. */
    suppliers: { supplier: string; shares: number[]; ranges?: (Range | undefined)[] }[];
  }

  let { label, scopes, suppliers, longestScope = 18 }: Props = $props();
  const { format } = $derived(scenario);
  const barHeight = $derived(scopes.length > 6 ? 32 : 38);
  /** In pixels. Neighbours take turns on the lanes, so that their whiskers stay apart. */
  const [LANES, LANE_HEIGHT] = [2, 5];

  const MOST_PARTS = 12;

  const parts = $derived.by(() => {
    const named = suppliers.map((one) => ({ ...one, colour: scenario.colourOf(one.supplier) }));
    if (named.length <= MOST_PARTS) return named;
    const rest = named.splice(MOST_PARTS - 2);
    const shares = scopes.map((_, at) => sum(rest, (one) => one.shares[at] ?? 0));
    return [
      ...named,
      {
        supplier: `${rest.length} others`,
        shares,
        ranges: [],
        colour: theme.dark ? "#454e5c" : "#d5dae1",
      },
    ];
  });

  const data = $derived.by(() => {
    const borderColor = theme.colour("--surface");
    const barThickness = barHeight - LANES * LANE_HEIGHT - 5;
    return {
      labels: [...scopes],
      datasets: parts.map(({ supplier, shares, colour }) => ({
        label: supplier,
        data: [...shares],
        backgroundColor: colour,
        borderColor,
        borderWidth: { right: 1 },
        borderSkipped: false as const,
        barThickness,
      })),
    };
  });

  const options: ChartOptions<"bar"> = {
    indexAxis: "y",
    layout: { padding: { bottom: 6, right: 1 } },
    scales: {
      x: { stacked: true, display: false, min: 0, max: 1 },
      y: {
        stacked: true,
        grid: { display: false },
        border: { display: false },
        ticks: {
          autoSkip: false,
          font: { size: 12 },
          callback: (_, at) => shortened(scopes[at] ?? "", longestScope),
        },
      },
    },
    plugins: {
      tooltip: {
        callbacks: {
          label: ({ dataset, raw }) => inOrder(`${dataset.label}: ${format.percent(Number(raw))}`),
        },
      },
    },
  };

  const names: Plugin<"bar"> = {
    id: "names",
    afterDatasetsDraw(chart) {
      const { ctx } = chart;
      ctx.save();
      ctx.font = `500 11px ${getComputedStyle(chart.canvas).fontFamily}`;
      ctx.textAlign = "center";
      ctx.textBaseline = "middle";
      chart.data.datasets.forEach(({ label = "", backgroundColor }, position) => {
        ctx.fillStyle = inkOn(String(backgroundColor));
        for (const bar of chart.getDatasetMeta(position).data as BarElement[]) {
          const { x, y, base } = bar.getProps(["x", "y", "base"], true);
          if (x === null || y === null) continue;
          const fits = (text: string): boolean => ctx.measureText(text).width + 6 < x - base;
          const words = label.split(" ");
          const cuts = words.map((_, at) => words.slice(0, at + 1).join(" "));
          ctx.fillText(cuts.findLast(fits) ?? "", (x + base) / 2, y);
        }
      });
      ctx.restore();
    },
  };

  const whiskers: Plugin<"bar"> = {
    id: "whiskers",
    afterDatasetsDraw(chart) {
      const { ctx, chartArea } = chart;
      ctx.save();
      ctx.lineWidth = 1.5;
      parts.forEach(({ ranges = [], colour }, position) => {
        ctx.strokeStyle = colour;
        (chart.getDatasetMeta(position).data as BarElement[]).forEach((bar, at) => {
          const { y, base, height } = bar.getProps(["y", "base", "height"], true);
          const range = ranges[at];
          if (!range || y === null) return;
          drawWhisker(ctx, range, {
            xOf: (share) => Math.min(chartArea.right, base + share * chartArea.width),
            y: y + height / 2 + 3.5 + (position % LANES) * LANE_HEIGHT,
            cap: 2.5,
          });
        });
      });
      ctx.restore();
    },
  };
</script>

<Chart
  type="bar"
  {data}
  {options}
  plugins={[names, whiskers]}
  {label}
  height="{scopes.length * barHeight + 22}px"
/>
