<!-- @component Spend against discount. The room lies between the buyer's least and the supplier's most. -->
<script lang="ts">
  import type { ChartDataset, ChartOptions } from "chart.js";
  import type { AnnotationOptions } from "chartjs-plugin-annotation";
  import { spendScale } from "#shared/case/booked-spend.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import type { Case } from "#shared/case/types.ts";
  import { discountOf, mostDiscount, type Sales } from "#shared/negotiation/sales.ts";
  import type { Room } from "#shared/negotiation/types.ts";
  import Chart from "#renderer/charts/Chart.svelte";
  import type { Point } from "#renderer/charts/curve/curve-lines.ts";
  import DataTable from "#renderer/components/DataTable.svelte";
  import type { TableColumn } from "#renderer/components/table.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";
  import Legend, { type Key } from "../Legend.svelte";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { leastDiscount, volumesOver } from "./room-lines.ts";

  let { room, talks, data }: { room: Room; talks: Talks; data: Case } = $props();
  const { supplier, today, margin, points } = $derived(room);
  const { asQuoted, inCase } = $derived(spendScale(data, { supplier }));
  const own = $derived(scenario.format.of(supplier));
  const { currency } = $derived(unitsOf(data, supplier));
  const colour = $derived(scenario.colourOf(supplier));
  const ink = $derived(theme.colour("--text"));
  const good = $derived(theme.colour("--good"));

  interface Mark extends Sales {
    label: string;
    /** Written beside it. */
    tag: string;
    kind: keyof typeof SHAPES;
  }
  const SHAPES = { today: "circle", best: "rectRot", ours: "triangle", theirs: "rect" } as const;
  const marks = $derived([
    { ...today, label: "Today", tag: "Today", kind: "today" },
    ...room.proposals
      .slice(0, 1)
      .map((best) => ({ ...best, label: "Best for both", tag: "", kind: "best" })),
    ...talks.open.flatMap((round, at) => {
      const [figures, kind] = [talks.figuresOf(round), round.side];
      return figures
        ? { ...figures, label: `Round ${at + 1}, ${kind}`, tag: `${at + 1}`, kind }
        : [];
    }),
  ] as Mark[]);
  const colourOf = ({ kind }: Pick<Mark, "kind">): string =>
    kind === "theirs" ? colour : kind === "best" ? good : ink;

  const range = $derived(volumesOver([...points, ...marks].map(({ volume }) => volume)));
  const volumes = $derived(
    [...range.at, ...points.flatMap(({ volume }) => volume || [])].sort((a, b) => a - b),
  );
  /** Lines stop at no discount, unless an offer raises prices. */
  const lowest = $derived(Math.min(0, ...marks.map(discountOf)) - 1e-9);
  const lineOf = (discount: (volume: number) => number | undefined): Point[] =>
    volumes.flatMap((volume) => {
      const y = discount(volume);
      // Float dust above a round figure would cost the axis a whole step.
      return y === undefined || y < lowest ? [] : { x: asQuoted(volume), y: Number(y.toFixed(8)) };
    });
  const least = $derived(lineOf((volume) => leastDiscount(points, volume)));
  const mostAt = (at: number): Point[] => lineOf((volume) => mostDiscount(today, at, volume));
  const pointOf = (sales: Sales): Point => ({ x: asQuoted(sales.volume), y: discountOf(sales) });

  const datasets = $derived<ChartDataset<"line", Point[]>[]>([
    ...marks.map((mark) => ({
      data: [pointOf(mark)],
      pointStyle: SHAPES[mark.kind],
      pointRadius: mark.kind === "best" ? 7 : 5,
      backgroundColor: colourOf(mark),
      borderColor: theme.colour("--surface"),
      clip: false as const,
    })),
    {
      data: least,
      borderColor: ink,
      borderWidth: 1.5,
      backgroundColor: ink,
      pointRadius: least.map(({ x }) =>
        points.some(({ volume }) => asQuoted(volume) === x) ? 2 : 0,
      ),
    },
    { data: mostAt(margin), borderColor: colour, borderWidth: 2, pointRadius: 0 },
    ...room.shifted.map((shift) => ({
      data: mostAt(shift.margin),
      borderColor: colour,
      borderWidth: 1,
      borderDash: [4, 3],
      pointRadius: 0,
    })),
    {
      data: least.map(({ x, y }) => ({
        x,
        y: Math.max(y, mostDiscount(today, margin, inCase(x)) - 1e-9),
      })),
      borderWidth: 0,
      pointRadius: 0,
      backgroundColor: theme.colour("--good-soft"),
      fill: marks.length,
    },
  ]);

  const tick = (options: Intl.NumberFormatOptions) => (value: string | number) =>
    Number(value).toLocaleString(navigator.language, options);
  const options = $derived<ChartOptions<"line">>({
    events: [],
    layout: { padding: { top: 14, right: 8 } },
    scales: {
      x: {
        type: "linear",
        min: asQuoted(range.low),
        max: asQuoted(range.high),
        grid: { display: false },
        ticks: {
          maxTicksLimit: 7,
          maxRotation: 0,
          includeBounds: false,
          callback: tick({ notation: "compact", maximumSignificantDigits: 4 }),
        },
        title: {
          display: true,
          text: `Spend committed, before discount${currency ? ` (${currency})` : ""}`,
        },
      },
      y: {
        border: { display: false },
        ticks: {
          maxTicksLimit: 8,
          callback: tick({ style: "percent", maximumFractionDigits: 1 }),
        },
        title: { display: true, text: "Discount on all of it" },
      },
    },
    plugins: {
      tooltip: { enabled: false },
      annotation: {
        clip: false,
        annotations: marks.map((mark): AnnotationOptions => {
          const { x, y } = pointOf(mark);
          return {
            type: "label",
            xValue: x,
            yValue: y,
            xAdjust: { ours: -11, theirs: 11, today: today.volume > 0 ? -16 : 20, best: 0 }[
              mark.kind
            ],
            yAdjust: mark.kind === "today" ? -11 : 0,
            content: mark.tag,
            color: ink,
            font: { size: 11 },
          };
        }),
      },
    },
  });

  const keys = $derived<Key[]>([
    { label: "The most it can give", colour },
    { label: "…with a margin 5 points off", colour, dash: [4, 3] },
    { label: "The least that is worth it to you", colour: ink },
    ...(room.proposals.length > 0 ? [{ label: "Best for both", colour: good, mark: "◆" }] : []),
    ...(talks.last("ours") ? [{ label: "Your offers", colour: ink, mark: "▲" }] : []),
    ...(talks.last("theirs") ? [{ label: "Theirs", colour, mark: "■" }] : []),
  ]);

  type Row = { label: string; volume: number; discount?: number };
  const rows = $derived<Row[]>(
    [
      ...marks.map((mark) => ({ ...mark, discount: discountOf(mark) })),
      ...points
        .filter(({ volume }) => marks.every((mark) => Math.abs(mark.volume - volume) > 0.5))
        .map(({ volume }) => ({ label: "A solved plan", volume })),
    ].sort((a, b) => a.volume - b.volume),
  );
  const percent = (value: number): string => own.fixed(1).percent(value);
  const columns = $derived<TableColumn<Row>[]>([
    { label: "Point", value: ({ label }) => label },
    { label: "Spend", value: ({ volume }) => asQuoted(volume), format: own.money },
    { label: "Discount", value: ({ discount }) => discount, format: percent },
    { label: "Your least", value: ({ volume }) => leastDiscount(points, volume), format: percent },
    {
      label: "Its most",
      value: ({ volume }) => mostDiscount(today, margin, volume),
      format: percent,
    },
  ]);
</script>

<Chart
  type="line"
  data={{ datasets }}
  {options}
  legend={keys}
  label="The room for a deal: spend against discount. The table below has its figures."
  height="236px"
/>
<Legend {keys} />
<details>
  <summary class="muted small">The chart as a table</summary>
  <p class="muted small">Each dot on your line is a solved plan. Between dots it is a guide.</p>
  <DataTable label="The room" {columns} {rows} />
</details>
