import { groupBy, sum } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import { cellPlace, type GridRow } from "../grids/grid.ts";
import { figureIn, type SheetColumn } from "../layout/columns.ts";
import { isAbout } from "../recognise/figures.ts";
import type { Understood } from "../recognise/understand.ts";
import type { Entry, Session } from "./reading.ts";
import { nameOf } from "./report-headers.ts";

const shown = (figure: number): string => figure.toLocaleString("en", { maximumFractionDigits: 2 });

/** Holds the rows that were read against the sheet's own totals, both as they are written. */
export function checkTotals(
  { grid, columns }: Understood,
  totals: GridRow[],
  entries: Entry[],
  { checks }: Session,
): void {
  const figureAt = (row: GridRow, column?: SheetColumn): number | undefined =>
    column && figureIn(row.cells[column.index], grid);
  let agreeing = 0;
  for (const [slot, own] of totals.length > 0 ? groupBy(entries, (entry) => entry.slot) : []) {
    const { quantity, price, demand, per } = slot.columns;
    const value = quantity ?? (demand && price);
    if (!value) continue;
    const after = columns
      .slice(value.index + 1, value.index + 3)
      .find(({ concept, above }) => concept === "total" && above === value.above);
    const column = [quantity ? undefined : after, value].find((each) =>
      totals.some((row) => figureAt(row, each) !== undefined),
    );
    const stated = totals.flatMap((row) => figureAt(row, column) ?? []);
    const sumOf = (weight?: SheetColumn): number =>
      sum(
        own,
        ({ row }) =>
          ((figureAt(row, value) ?? 0) * (figureAt(row, weight) ?? 1)) /
          (weight ? (figureAt(row, per) ?? 1) : 1),
      );
    const read = sumOf(quantity ? undefined : demand);
    const last = totals.findLast((row) => figureAt(row, column) !== undefined);
    if (!column || !last) continue;
    // The rows may be subtotals, and a total under unit prices may be their plain sum.
    if (
      [...stated, sum(stated, Number)].some(
        (total) => isAbout(total, read) || isAbout(total, sumOf()),
      )
    )
      agreeing++;
    else
      checks.push({
        place: cellPlace(grid, last.number, column.index),
        message: `${slot.names.supplier ?? nameOf(value)} adds up to ${shown(read)}, but the sheet's own total is ${shown(stated.at(-1) ?? 0)}.`,
        isOdd: true,
      });
  }
  if (agreeing > 0)
    checks.push({
      place: grid.place,
      message: `The rows add up to the sheet's own total in ${countOf(agreeing, "column")}.`,
      isOdd: false,
    });
}
