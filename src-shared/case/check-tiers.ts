import { greatest, groupBy } from "../collections.ts";
import { during } from "./balance.ts";
import type { CheckedRow } from "./check-cells.ts";
import type { Reporter } from "./problems.ts";
import { holdingAt, placeKey } from "./sources.ts";
import type { DiscountRow, PriceBreakRow } from "./types.ts";

/** Sorts one schedule's rows, and holds each against the one below it. */
function checkSteps<Row extends DiscountRow | PriceBreakRow>(
  rows: CheckedRow<Row>[],
  report: Reporter,
  checkStep: (row: CheckedRow<Row>, below: CheckedRow<Row>) => void,
): void {
  rows.sort((a, b) => a.cells.from - b.cells.from);
  rows.forEach((row, position) => {
    const below = rows[position - 1];
    if (!below) return;
    if ((row.cells.kind ?? "all-units") !== (below.cells.kind ?? "all-units"))
      report.error(row.index, "kind", `Differs from row ${below.index + 1}: one kind a schedule.`);
    if (row.cells.from === below.cells.from)
      report.error(row.index, "from", `Row ${below.index + 1} also starts at ${row.cells.from}.`);
    else checkStep(row, below);
  });
}

export function checkDiscounts(rows: CheckedRow<DiscountRow>[], report: Reporter): void {
  for (const [supplier, own] of groupBy(rows, (row) => row.cells.supplier)) {
    const schedules = groupBy(own, (row) => row.cells.plant);
    for (const schedule of schedules.values())
      checkSteps(schedule, report, ({ cells, index }, below) => {
        const other = `row ${below.index + 1}`;
        if ((cells.basis ?? "quantity") !== (below.cells.basis ?? "quantity"))
          report.error(index, "basis", `Differs from ${other}: one basis a schedule.`);
        if (cells.rate < below.cells.rate)
          report.error(index, "rate", `Is below the rate of the tier before it (${other}).`);
      });
    const incremental = own.filter((row) => row.cells.kind === "incremental");
    for (const { cells, index } of incremental)
      if (cells.basis !== "spend")
        report.error(index, "basis", "An incremental (stepped) discount needs the basis spend.");
    if (incremental[0] && schedules.has(undefined) && schedules.size > 1)
      report.error(
        incremental[0].index,
        "kind",
        `With an incremental (stepped) discount, ${supplier} can have a company schedule or plant schedules, not both.`,
      );
  }
}

export interface ListPrice {
  plant: string;
  period?: string;
  price: number;
}

/** `listPrices` gives the contract price at each plant and period that a row is for. */
export function checkPriceBreaks(
  rows: CheckedRow<PriceBreakRow>[],
  listPrices: (row: PriceBreakRow) => ListPrice[],
  report: Reporter,
): void {
  const groups = groupBy(rows, ({ cells }) => placeKey(cells));
  for (const group of groups.values()) {
    checkSteps(group, report, ({ cells, index }, below) => {
      if (cells.price > below.cells.price)
        report.error(index, "price", `Is above the break before it (row ${below.index + 1}).`);
    });
    const [first] = group;
    if (!first) continue;
    const { supplier, ingredient, period, price } = first.cells;
    const listed = listPrices(first.cells);
    if (listed.length === 0)
      report.error(
        first.index,
        "ingredient",
        `${supplier} has no contract price for ${ingredient}${during(period)}.`,
      );
    const served = listed.filter((at) => holdingAt(groups, { ...first.cells, ...at }) === group);
    if (served.every((at) => price <= at.price)) continue;
    const highest = greatest(served, (at) => at.price);
    if (price > highest)
      report.error(first.index, "price", `Is above the offer's price of ${highest}.`);
    else
      report.warn(
        first.index,
        "price",
        `Is above one ${served.some((at) => at.period) ? "plant's or period's" : "plant's"} own price, and applies there too.`,
      );
  }
}
