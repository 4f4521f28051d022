<!-- @component Totals as columns, with the changes that lead from one to the next between them. -->
<script lang="ts">
  import type { BarElement, ChartOptions, Plugin } from "chart.js";
  import { bridgeBars } from "#shared/comparison/bridge-bars.ts";
  import { theme } from "../state/theme.svelte.ts";
  import Chart from "./Chart.svelte";

  interface Props {
    label: string;
    /** `text` is the amount as it is shown. `isNeutral` marks a change that is neither good nor bad. */
    steps: { label: string; amount: number; text: string; isLevel: boolean; isNeutral: boolean }[];
  }

  let { label, steps }: Props = $props();
  const LONGEST_LINE = 14;

  const { bars: spans, min, max } = $derived(bridgeBars(steps));

  function wrapped(text: string): string[] {
    return text.split(" ").reduce<string[]>((lines, word) => {
      const joined = `${lines.at(-1)} ${word}`;
      const fits = lines.length > 0 && joined.length <= LONGEST_LINE;
      return fits ? lines.with(-1, joined) : [...lines, word];
    }, []);
  }

  const data = $derived({
    labels: steps.map((step) => wrapped(step.label)),
    datasets: [
      {
        data: spans.map(([from, to]): [number, number] => [Math.max(from, min), to]),
        backgroundColor: steps.map(({ amount, isLevel, isNeutral }) => {
          if (isLevel || isNeutral) return theme.colour(isLevel ? "--accent" : "--line-strong");
          return theme.colour(amount > 0 ? "--bad" : "--good");
        }),
        maxBarThickness: 56,
      },
    ],
  });

  const options: ChartOptions<"bar"> = $derived({
    scales: {
      x: { grid: { display: false }, ticks: { autoSkip: false, maxRotation: 0 } },
      y: { display: false, min, max },
    },
    plugins: { tooltip: { enabled: false } },
  });

  const marks: Plugin<"bar"> = {
    id: "marks",
    afterDatasetsDraw(chart) {
      const { ctx, chartArea, scales } = chart;
      const bars = (chart.getDatasetMeta(0).data as BarElement[]).map((bar) =>
        bar.getProps(["x", "y", "base", "width"], true),
      );
      const line = (colour: `--${string}`, width: number, ...ends: [number, number][]): void => {
        Object.assign(ctx, { strokeStyle: theme.colour(colour), lineWidth: width });
        ctx.beginPath();
        for (const end of ends) ctx.lineTo(...end);
        ctx.stroke();
      };
      ctx.save();
      ctx.font = `500 11px ${getComputedStyle(chart.canvas).fontFamily}`;
      ctx.textAlign = "center";
      ctx.fillStyle = theme.colour("--text");
      bars.forEach(({ x, y, base, width }, at) => {
        const [step, next] = [steps[at], bars[at + 1]?.x];
        if (x === null || y === null || !step) return;
        const [left, right] = [x - width / 2, x + width / 2];
        const level = scales.y?.getPixelForValue(spans[at]?.[1] ?? 0) ?? y;
        ctx.fillText(step.text, x, Math.min(y, base) - 6, chartArea.width / bars.length - 4);
        if (next) line("--muted", 1, [left, level], [next - width / 2, level]);
        if (step.isLevel && min > 0)
          line(
            "--surface",
            4,
            [left - 1, chartArea.bottom - 8],
            [right + 1, chartArea.bottom - 16],
          );
      });
      ctx.restore();
    },
  };
</script>

<Chart type="bar" {data} {options} plugins={[marks]} {label} height="224px" />
