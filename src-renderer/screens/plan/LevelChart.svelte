<!-- @component A figure at the end of each period, as bars against some marked levels. -->
<script lang="ts">
  import type { ChartOptions } from "chart.js";
  import { greatest } from "#shared/collections.ts";
  import Chart from "#renderer/charts/Chart.svelte";
  import { shortened } from "#renderer/components/names.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";

  interface Props {
    /** What the bars show. */
    name: string;
    periods: string[];
    figures: number[];
    colour: string;
    levels: { at: number; label: string }[];
    show(figure: number): string;
  }

  let { name, periods, figures, colour, levels, show }: Props = $props();
  const data = $derived({
    labels: periods.map((period) => shortened(period, 16)),
    datasets: [{ label: name, data: [...figures], backgroundColor: colour, maxBarThickness: 36 }],
  });

  const options: ChartOptions<"bar"> = $derived.by(() => {
    const [text, surface] = [theme.colour("--text"), theme.colour("--surface")];
    const highest = greatest(figures, Number);
    // A level far above the bars would flatten them.
    const near = levels.filter(({ at }) => at <= 3 * highest || highest === 0);
    return {
      layout: { padding: { top: 12 } },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0 } },
        y: {
          min: 0,
          suggestedMax: 1.05 * greatest(near, ({ at }) => at),
          border: { display: false },
          ticks: { maxTicksLimit: 5, callback: (value) => show(+value) },
        },
      },
      plugins: {
        tooltip: { callbacks: { label: ({ raw }) => show(Number(raw)) } },
        annotation: {
          clip: false,
          annotations: near.map(({ at, label }) => ({
            type: "line" as const,
            scaleID: "y",
            value: at,
            borderColor: text,
            borderWidth: 1,
            borderDash: [4, 4],
            label: {
              display: true,
              content: label,
              position: "start" as const,
              color: text,
              backgroundColor: surface,
              font: { weight: "normal" as const },
              padding: { x: 4, y: 1 },
            },
          })),
        },
      },
    };
  });
</script>

<div>
  <Chart
    type="bar"
    {data}
    {options}
    height="190px"
    label="{name}. The table below has the figures."
  />
</div>

<style>
  div {
    padding: 0 var(--space-4) var(--space-2);
  }
</style>
