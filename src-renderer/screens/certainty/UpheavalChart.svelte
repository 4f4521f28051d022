<script lang="ts">
  import type { ChartData, ChartOptions } from "chart.js";
  import type { CurvePoint } from "#shared/certainty/types.ts";
  import Chart from "#renderer/charts/Chart.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";

  interface Props {
    points: CurvePoint[];
    /** It is drawn larger. */
    knee: CurvePoint | null;
    label: string;
  }

  let { points, knee, label }: Props = $props();
  const { money } = $derived(answer.format);

  // Nothing is known between two points but that the earlier one is still allowed.
  const data = $derived<ChartData<"line", { x: number; y: number }[]>>({
    datasets: [
      {
        data: points.map(({ moved, saving }) => ({ x: moved, y: saving })),
        stepped: true,
        borderColor: theme.colour("--accent"),
        borderWidth: 2,
        pointRadius: points.map((point) => (point === knee ? 6 : 3.5)),
        pointBackgroundColor: points.map(({ proved }) =>
          theme.colour(proved ? "--accent" : "--surface"),
        ),
        clip: false,
      },
    ],
  });
  const axis = (text: string) => ({
    type: "linear" as const,
    beginAtZero: true,
    title: { display: true, text },
    ticks: {
      maxTicksLimit: 6,
      format: { notation: "compact" as const, maximumSignificantDigits: 3 },
    },
  });
  const options: ChartOptions<"line"> = $derived({
    layout: { padding: 8 },
    scales: { x: axis("Business moved"), y: axis("Saving") },
    plugins: {
      tooltip: {
        displayColors: false,
        callbacks: {
          title: ([item]) => `Moves ${money(item?.parsed.x ?? 0)}`,
          label: ({ parsed }) => `Saves ${money(parsed.y ?? 0)}`,
        },
      },
    },
  });
</script>

<Chart type="line" {data} {options} {label} height="200px" />
