import type { Snippet } from "svelte";
import { sum } from "#shared/collections.ts";
import { roundingOf } from "#shared/rounding.ts";
import { signed } from "./signed.ts";

export type CellValue = string | number | null | undefined;

export interface TableColumn<Row> {
  label: string;
  /** What is sorted and exported. */
  value(row: Row): CellValue;
  /** What is sorted instead, where `value` is text that stands for a figure, such as a range. */
  rank?(row: Row): number | undefined;
  /** Makes it a column of figures, right-aligned, and says how each is shown. */
  format?(value: number, row: Row): string;
  /** Draws the cell in place of its text. */
  cell?: Snippet<[row: Row, column: number]>;
  /** Shown in the table's last row. */
  total?: string;
  /** What the rows, as they are shown, fall short of `total`. A short table gives it a line. */
  rounding?: string;
  help?: string;
  /** A CSS width. */
  width?: string;
}

export function cellText<Row>(column: TableColumn<Row>, row: Row): string {
  const value = column.value(row);
  return typeof value === "number" && column.format ? column.format(value, row) : `${value ?? ""}`;
}

/** Nobody adds up more rows than these by eye. */
const MOST_ADDED = 12;

export function roundingText(
  amounts: readonly number[],
  money: (value: number) => string,
): string | undefined {
  const rounding = amounts.length <= MOST_ADDED && roundingOf(amounts, sum(amounts, Number), money);
  return rounding ? signed(rounding, money) : undefined;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Empty cells come last in either direction. */
export function sortedBy<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  descending: boolean,
): Row[] {
  const compare = (a: CellValue, b: CellValue): number => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const order =
      typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`);
    return descending ? -order : order;
  };
  return rows
    .map((row) => ({ row, value: column.rank ? column.rank(row) : column.value(row) }))
    .sort((a, b) => compare(a.value, b.value))
    .map(({ row }) => row);
}

/** The rows that hold every word of `search`, in one text column or another. */
export function matching<Row>(
  rows: readonly Row[],
  texts: (row: Row) => unknown[],
  search: string,
): readonly Row[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = texts(row).join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
