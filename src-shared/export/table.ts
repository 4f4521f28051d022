import type { Cell } from "../case/types.ts";

/** A `percent` is a fraction; `money` is a total, and `price` is per unit. */
export const COLUMN_KINDS = ["text", "number", "quantity", "money", "price", "percent"] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** Any table on screen, with its figures as numbers, ready for a CSV file or a workbook. */
export interface ExportTable {
  columns: { label: string; kind?: ColumnKind }[];
  rows: (Cell | null | undefined)[][];
}

/** A column that says what it holds, and leaves the format to whoever shows it. */
export type ResultColumn<Row> = [
  label: string,
  kind: ColumnKind,
  value: (row: Row) => Cell | null | undefined,
  total?: "total",
];
