import { sum } from "#shared/collections.ts";
import type { ResultColumn } from "#shared/export/table.ts";
import type { Formatter } from "#shared/format.ts";
import { priceFormat, quantityFormat } from "./decimals.ts";
import { roundingText, type CellValue, type TableColumn } from "./table.ts";

/** Columns that a workbook has too, for a table on screen. */
export function tableColumns<Row>(
  columns: ResultColumn<Row>[],
  rows: readonly Row[],
  format: Formatter,
): TableColumn<Row>[] {
  const prices = columns
    .flatMap(([, kind, cellOf]) => (kind === "price" ? rows.map(cellOf) : []))
    .filter((cell) => typeof cell === "number");
  // Prices that stand side by side have the same decimals.
  const price = priceFormat(format, prices);
  return columns.map(([label, kind, cellOf, total]) => {
    const value = (row: Row): CellValue => {
      const cell = cellOf(row);
      return typeof cell === "boolean" ? String(cell) : cell;
    };
    if (kind === "text") return { label, value };
    const figures = rows.map(value).filter((cell) => typeof cell === "number");
    const show = {
      number: (figure: number) => format.number(figure),
      money: format.money,
      percent: format.share,
      quantity: quantityFormat(format, figures),
      price,
    }[kind];
    if (!total) return { label, value, format: show };
    const rounding = kind === "money" ? roundingText(figures, show) : undefined;
    return { label, value, format: show, total: show(sum(figures, Number)), rounding };
  });
}
