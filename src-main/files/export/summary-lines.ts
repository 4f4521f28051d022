import type { Cell } from "#shared/case/types.ts";
import { greatest } from "#shared/collections.ts";
import { COST_PARTS, costLines } from "#shared/pricing/cost-parts.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { cellOf, headerCell, LINE_HEIGHT, STYLES, type SheetCell } from "./sheet.ts";

// A summary's rows: a label, and then one figure a plan.

export const SIDE_WIDTH = 24;

export function header(label: string, names: string[]): SheetCell[][] {
  const lines = greatest(names, (name) => Math.ceil(name.length / (SIDE_WIDTH - 4)));
  const layout = { wrap: true, height: LINE_HEIGHT * Math.min(lines, 6) + 3 };
  return [
    [],
    [headerCell(label), ...names.map((name) => ({ ...headerCell(name, true), ...layout }))],
  ];
}

/** No row where no plan has a figure. */
export function line(
  label: string,
  figures: (Cell | null | undefined)[],
  format?: string,
  style: SheetCell = {},
): SheetCell[][] {
  if (figures.every((figure) => figure === null || figure === undefined)) return [];
  const cells = figures.map((figure): SheetCell => ({ ...cellOf(figure, format), align: "right" }));
  return [[cellOf(label), ...cells].map((cell) => ({ ...cell, ...style }))];
}

/** The parts of each plan's cost. Where some are never paid, what is paid stands before those. */
export function costRows(plans: (PricedPlan | null)[], money?: string): SheetCell[][] {
  const rowsOf = (unpaid: boolean): SheetCell[][] =>
    costLines(plans)
      .filter(({ part }) => Boolean(COST_PARTS[part].unpaid) === unpaid)
      .flatMap(({ label, amounts }) => line(label, amounts, money));
  const total = (label: string, figure: "paid" | "cost"): SheetCell[][] =>
    line(
      label,
      plans.map((plan) => plan?.[figure]),
      money,
      STYLES.total,
    );
  const unpaid = rowsOf(true);
  return [
    ...rowsOf(false),
    ...(unpaid.length > 0 ? [...total("Paid", "paid"), ...unpaid] : []),
    ...total(unpaid.length > 0 ? "Total cost" : "Total", "cost"),
  ];
}
