import { writeCsv } from "#shared/export/csv.ts";
import type { ColumnKind } from "#shared/export/table.ts";
import { cellText, type TableColumn } from "./table.ts";

/** A column holds percentages if the screen shows each of its figures as one. */
function kindOf<Row>(column: TableColumn<Row>, rows: readonly Row[]): ColumnKind | undefined {
  const figures = rows.filter((row) => typeof column.value(row) === "number" && column.value(row));
  const isPercent = (row: Row): boolean => /[%٪]/.test(cellText(column, row));
  return figures.length > 0 && figures.every(isPercent) ? "percent" : undefined;
}

/** Every row, drawn or not, with its figures unrounded. */
export function tableCsv<Row>(
  columns: TableColumn<Row>[],
  rows: readonly Row[],
  locale: string,
): Uint8Array {
  const table = {
    columns: columns.map((column) => ({ label: column.label, kind: kindOf(column, rows) })),
    rows: rows.map((row) => columns.map((column) => column.value(row))),
  };
  return writeCsv(table, locale);
}
