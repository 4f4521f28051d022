import { bridgeBars } from "#shared/comparison/bridge-bars.ts";
import { bridgeSteps, LAST_YEAR_SAVING } from "#shared/comparison/last-year-tables.ts";
import type { Bridge } from "#shared/comparison/last-year.ts";
import type { Units } from "#shared/format.ts";
import { formatFor } from "./number-formats.ts";
import { cellOf, headerCell, paragraph, STYLES } from "./sheet.ts";
import type { BarChart, Sheet, SheetCell } from "./sheet.ts";

const WIDTHS = [28, 18, 18, 18, 3, 110];
const ROWS_A_PLAN = 20;
const COLOURS = { level: "9DBBE8", mix: "D5DAE1", rise: "F2A8A2", fall: "96D4B4" };

/** Rounded down, so that the axis has round marks. */
function roundStart(min: number, max: number): number {
  const step = 10 ** Math.floor(Math.log10(max - min));
  return Math.floor(min / step) * step;
}

/** A chart for each plan, beside the figures that it is drawn from. */
export function bridgeSheet(units: Units, plans: { name: string; bridge: Bridge }[]): Sheet[] {
  const rows: SheetCell[][] = [];
  const charts = plans.map(({ name, bridge }): BarChart => {
    const top = rows.length;
    const steps = bridgeSteps([bridge]).map((step) => ({ ...step, amount: bridge[step.key] }));
    const { bars: spans, min, max } = bridgeBars(steps);
    const format = formatFor("money", units, [bridge.spend, bridge.paid, bridge.saving]) ?? "";
    const bars = steps.map(({ key, label, amount, isLevel }, at) => {
      const change = key === "mix" ? key : amount > 0 ? "rise" : "fall";
      return {
        label,
        amount,
        isLevel,
        base: Math.min(...(spans[at] ?? [])),
        size: Math.abs(amount),
        sign: amount < 0 ? "-" : isLevel ? "" : "+",
        colour: COLOURS[isLevel ? "level" : change],
      };
    });
    rows.push(
      paragraph(`From last year to ${name}`, WIDTHS, STYLES.section),
      ["Step", "Amount", "Bar starts at", "Bar's height"].map((label, at) =>
        headerCell(label, at > 0),
      ),
      ...bars.map(({ label, amount, base, size }) => [
        cellOf(label),
        cellOf(amount, format),
        ...[base, size].map((value) => ({ ...cellOf(value, format), ...STYLES.quiet })),
      ]),
      [cellOf(LAST_YEAR_SAVING), cellOf(bridge.saving, format)].map((cell) => ({
        ...cell,
        ...STYLES.total,
      })),
      [],
      [{ ...cellOf(min > 0 ? "The chart's axis does not start at 0." : ""), ...STYLES.quiet }],
    );
    while (rows.length < top + ROWS_A_PLAN) rows.push([]);
    return {
      row: top + 2,
      columns: { label: "A", base: "C", size: "D" },
      bars,
      min: roundStart(min, max),
      format,
      from: [top + 1, WIDTHS.length - 1],
      to: [top + ROWS_A_PLAN - 1, WIDTHS.length],
    };
  });
  return charts.length > 0 ? [{ name: "Bridge", rows, widths: WIDTHS, charts }] : [];
}
