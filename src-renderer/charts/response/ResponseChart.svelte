<!-- @component One figure against extra discount. Each step is drawn from its two exact ends. -->
<script lang="ts">
  import type { ChartData, ChartOptions } from "chart.js";
  import type { AnnotationOptions } from "chartjs-plugin-annotation";
  import { pointOn, type CurvePoint, type Range } from "#shared/leverage/curve.ts";
  import type { ResponseCurve } from "#shared/leverage/types.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { theme } from "#renderer/state/theme.svelte.ts";
  import Chart from "../Chart.svelte";
  import type { Point } from "../curve/curve-lines.ts";

  interface Props {
    label: string;
    curve: ResponseCurve;
    figure(point: CurvePoint): number;
    percent?: boolean;
    bothGain: Range[];
    chosen: CurvePoint;
    onchoose(extra: number): void;
  }

  let { label, curve, figure, percent = false, bothGain, chosen, onchoose }: Props = $props();
  const colour = $derived(scenario.colourOf(curve.supplier));
  const muted = $derived(theme.colour("--muted"));
  const ink = $derived(theme.colour("--text"));
  const surface = $derived(theme.colour("--surface"));
  const band = $derived(theme.colour("--good-soft"));
  const ticks = $derived<Intl.NumberFormatOptions>(
    percent
      ? { style: "percent", maximumFractionDigits: 1, minimumFractionDigits: 0 }
      : { notation: "compact", maximumSignificantDigits: 4 },
  );

  const data = $derived<ChartData<"line", Point[]>>({
    datasets: [
      {
        data: curve.steps.flatMap((step) =>
          [step.from, step.to].map((extra) => ({
            x: extra * 100,
            y: figure(pointOn(curve, step, extra)),
          })),
        ),
        borderColor: colour,
        borderWidth: 2,
        borderDash: curve.proved ? [] : [4, 3],
        pointRadius: 0,
        pointHoverRadius: 0,
      },
    ],
  });

  const annotations = $derived.by(() => {
    const marks: AnnotationOptions[] = bothGain.map(({ from, to }) => ({
      type: "box",
      drawTime: "beforeDraw",
      xMin: from * 100,
      xMax: to * 100,
      backgroundColor: band,
      borderWidth: 0,
    }));
    if (curve.breakEven !== null)
      marks.push({
        type: "line",
        scaleID: "x",
        value: curve.breakEven * 100,
        borderColor: muted,
        borderWidth: 1,
        borderDash: [3, 3],
      });
    marks.push({
      type: "point",
      xValue: chosen.extra * 100,
      yValue: figure(chosen),
      radius: 4.5,
      backgroundColor: ink,
      borderColor: surface,
      borderWidth: 1.5,
    });
    return marks;
  });

  const options = $derived<ChartOptions<"line">>({
    onClick({ x }, _, chart) {
      const points = x === null ? undefined : chart.scales.x?.getValueForPixel(x);
      if (points !== undefined) onchoose(Math.round(points * 20) / 2000);
    },
    layout: { padding: { top: 6 } },
    scales: {
      x: {
        type: "linear",
        min: 0,
        max: curve.upTo * 100,
        grid: { display: false },
        ticks: { maxTicksLimit: 7, maxRotation: 0 },
        title: { display: true, text: "Extra discount, points" },
      },
      y: {
        border: { display: false },
        ticks: {
          maxTicksLimit: 5,
          callback: (value) => Number(value).toLocaleString(navigator.language, ticks),
        },
      },
    },
    plugins: { tooltip: { enabled: false }, annotation: { clip: false, annotations } },
  });
</script>

<div>
  <Chart
    type="line"
    {data}
    {options}
    label="{label} against extra discount. The table of steps has its figures."
    title="{curve.supplier}: {label.toLowerCase()}"
    height="clamp(170px, 22vh, 340px)"
  />
</div>

<style>
  div {
    cursor: crosshair;
  }
</style>
