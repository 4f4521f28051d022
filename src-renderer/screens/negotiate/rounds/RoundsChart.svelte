<!-- @component What each side's offers would save, round by round. The log is its table. -->
<script lang="ts">
  import type { ChartDataset, ChartOptions } from "chart.js";
  import type { AnnotationOptions } from "chartjs-plugin-annotation";
  import type { Side } from "#shared/negotiation/rounds.ts";
  import Chart from "#renderer/charts/Chart.svelte";
  import type { Point } from "#renderer/charts/curve/curve-lines.ts";
  import Card from "#renderer/components/Card.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";
  import Legend, { type Key } from "../Legend.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import type { Entry } from "./log.ts";

  let { entries, talks }: { entries: Entry[]; talks: Talks } = $props();
  const colours = $derived({
    ours: theme.colour("--text"),
    theirs: scenario.colourOf(talks.supplier),
  });
  const good = $derived(theme.colour("--good"));
  const target = $derived(entries[0]?.target?.value);

  const lineOf = (side: Side): ChartDataset<"line", Point[]> => ({
    data: entries.flatMap(({ round, number, figures }) =>
      round.side === side && figures ? { x: number, y: figures.saving.value } : [],
    ),
    borderColor: colours[side],
    backgroundColor: colours[side],
    borderWidth: 2,
    pointStyle: side === "ours" ? "triangle" : "rect",
    pointRadius: 5,
    clip: false,
  });
  const annotations = $derived<AnnotationOptions[]>(
    target === undefined
      ? []
      : [
          {
            type: "line",
            drawTime: "beforeDatasetsDraw",
            scaleID: "y",
            value: target,
            borderColor: good,
            borderWidth: 1.5,
            borderDash: [5, 4],
          },
        ],
  );
  const options = $derived<ChartOptions<"line">>({
    events: [],
    layout: { padding: { top: 8, right: 8 } },
    scales: {
      x: {
        type: "linear",
        min: 1,
        max: entries.length,
        offset: true,
        grid: { display: false },
        ticks: { precision: 0 },
        title: { display: true, text: "Round" },
      },
      y: {
        beginAtZero: true,
        border: { display: false },
        ticks: {
          maxTicksLimit: 5,
          callback: (value) =>
            Number(value).toLocaleString(navigator.language, {
              notation: "compact",
              maximumSignificantDigits: 3,
            }),
        },
      },
    },
    plugins: { tooltip: { enabled: false }, annotation: { annotations } },
  });
  const keys = $derived<Key[]>([
    { label: "Your offers", colour: colours.ours, mark: "▲" },
    { label: "Theirs", colour: colours.theirs, mark: "■" },
    ...(target === undefined ? [] : [{ label: "Your target", colour: good, dash: [5, 4] }]),
  ]);
</script>

<Card title="Closing in" hint="What each offer saves you against no deal.">
  <Chart
    type="line"
    data={{ datasets: [lineOf("ours"), lineOf("theirs")] }}
    {options}
    legend={keys}
    label="The saving of each offer, round by round. The log has its figures."
    height="220px"
  />
  <Legend {keys} />
</Card>
