import { tidy } from "#shared/collections.ts";
import { readNumberText } from "#shared/import/number.ts";
import type { Place } from "#shared/import/preview.ts";

export const MOST_ROWS = 1_000_000;
export const MOST_CELLS = 12_000_000;
export const MOST_COLUMNS = 5000;
export const MOST_UNPACKED_BYTES = 400 * 2 ** 20;

/** A workbook's number, where its format says more than its value. */
export interface Formatted {
  value: number;
  percent?: boolean;
  /** The power of ten that it is shown in, which its value already includes. */
  power?: number;
  currency?: string;
  unit?: string;
  /** How it reads as a name: a code with its leading zeros, or a date. */
  shown?: string;
  isDate?: boolean;
  /** A copy of the first cell of a merged range. */
  merged?: boolean;
}

export interface Broken {
  shown: string;
  fault: string;
}

/** Text is trimmed, and never empty. */
export type RawCell = string | number | boolean | Formatted | Broken | undefined;

export interface GridRow {
  /** Counted from 1. */
  number: number;
  cells: RawCell[];
}

/** A sheet or a text file, without its blank rows. */
export interface Grid {
  place: Place;
  rows: GridRow[];
  separator?: string;
  hidden?: boolean;
  /** From a workbook that Counteroffer wrote, where a blank cell never repeats the one above. */
  literal?: boolean;
  /** For a table that was turned to be read: where each of its cells stands in the file. */
  origin?: (row: number, column: number) => [row: number, column: number];
}

/** A file that cannot be read at all. */
export class FileFault extends Error {}

/** Counts the rows and cells of one import, and refuses as soon as there are too many. */
export class Allowance {
  #rows = 0;
  #cells = 0;

  take(rows: number, cells: number): void {
    const refuse = (most: number, what: string): never => {
      throw new FileFault(
        `Counteroffer imports at most ${most.toLocaleString("en")} ${what} at a time.`,
      );
    };
    if ((this.#rows += rows) > MOST_ROWS) refuse(MOST_ROWS, "rows");
    if ((this.#cells += cells) > MOST_CELLS) refuse(MOST_CELLS, "cells");
  }
}

/** The row without its blank end, or nothing if all of it is blank. */
export function gridRow(number: number, cells: RawCell[]): GridRow | undefined {
  cells.length = cells.findLastIndex((cell) => cell !== undefined) + 1;
  if (cells.length > MOST_COLUMNS)
    throw new FileFault(
      `Row ${number} has more than ${MOST_COLUMNS.toLocaleString("en")} columns.`,
    );
  return cells.length > 0 ? { number, cells } : undefined;
}

export function textOf(cell: RawCell): string {
  if (typeof cell !== "object") return cell === undefined ? "" : String(cell);
  if ("fault" in cell) return cell.shown;
  return cell.shown ?? (cell.percent ? `${tidy(cell.value * 100)}%` : String(cell.value));
}

export function isNumeric(cell: RawCell): boolean {
  if (typeof cell === "string") return /\p{Nd}/u.test(cell) && "value" in readNumberText(cell, ".");
  return typeof cell === "number" || (typeof cell === "object" && "value" in cell && !cell.isDate);
}

export function filledIn({ cells }: GridRow): RawCell[] {
  return cells.filter((cell) => cell !== undefined);
}

export function rowText(row: GridRow): string {
  const shown = (cell: RawCell): string => textOf(typeof cell === "number" ? tidy(cell) : cell);
  return filledIn(row).slice(0, 20).map(shown).join(" | ").slice(0, 200);
}

export function letterOf(column: number): string {
  const before = column < 26 ? "" : letterOf(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

export function cellPlace({ place, origin }: Grid, row: number, column: number): Place {
  if (origin) [row, column] = origin(row, column);
  return { ...place, cell: `${letterOf(column)}${row}` };
}
