<!-- @component Totals as columns, with the changes that lead from one to the next between them. -->
<script lang="ts">
  import type { BarElement, ChartOptions, Plugin } from "chart.js";
  import { theme } from "../state/theme.svelte.ts";
  import Chart from "./Chart.svelte";

  interface Props {
    label: string;
    /** `text` is the amount as it is shown. `isNeutral` marks a change that is neither good nor bad. */
    steps: { label: string; amount: number; text: string; isLevel: boolean; isNeutral: boolean }[];
  }

  let { label, steps }: Props = $props();
  const LONGEST_LINE = 12;

  const levels = $derived.by(() => {
    let level = 0;
    return steps.map(({ amount, isLevel }) => (level = isLevel ? amount : level + amount));
  });
  /** The changes are small beside the totals, so the totals are cut short, and marked as cut. */
  const axis = $derived.by(() => {
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    const span = high - low || high || 1;
    const min = low < 0 ? low : Math.max(0, low - 0.6 * span);
    return { min, max: high + 0.16 * (high - min || 1) };
  });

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
        data: steps.map(({ amount, isLevel }, at): [number, number] => {
          const level = levels[at] ?? 0;
          return [isLevel ? Math.max(0, axis.min) : level - amount, level];
        }),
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
      y: { display: false, ...axis },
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
      const line = (colour: string, width: number, ...ends: [number, number][]): void => {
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
        const level = scales.y?.getPixelForValue(levels[at] ?? 0) ?? y;
        ctx.fillText(step.text, x, Math.min(y, base) - 6, chartArea.width / bars.length - 4);
        if (next) line("--muted", 1, [left, level], [next - width / 2, level]);
        if (step.isLevel && axis.min > 0)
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
