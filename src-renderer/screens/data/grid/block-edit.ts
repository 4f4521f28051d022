import type { Column } from "#shared/case/tables.ts";
import type { Cell, DraftCase, DraftRow } from "#shared/case/types.ts";
import { getOrAdd } from "#shared/collections.ts";
import { readPaymentTerms } from "#shared/terms/payment-text.ts";
import { withoutUnset } from "#renderer/components/without-unset.ts";
import type { Block } from "./clipboard.ts";
import { fold, isFigure, readCell, type Reader } from "./read-cell.ts";
import type { RowEdit } from "./row-edit.ts";

/** How a cell of a row is read. The row already holds the block's names and choices. */
export type CellReader = (text: string, column: Column, row: DraftRow) => Cell | undefined;

/** Puts a block's lines in the rows at `positions`, and adds a row for each line beyond them. */
export function blockEdit(
  { columns, lines }: Block,
  all: DraftRow[],
  positions: number[],
  namesOf: (column: Column) => string[],
  reader: Reader | CellReader,
): RowEdit {
  const read: CellReader =
    typeof reader === "function" ? reader : (text, column) => readCell(text, column, reader);
  const wordsFirst = [...columns.entries()]
    .flatMap(([at, column]) => (column ? [{ at, column }] : []))
    .sort((a, b) => Number(isFigure(a.column)) - Number(isFigure(b.column)));
  const spellers = columns.map((column) => column?.names && speller(namesOf(column)));
  const rows: RowEdit["rows"] = new Map();
  const added: DraftRow[] = [];
  lines.forEach((line, offset) => {
    const position = positions[offset];
    const cells: DraftRow = {};
    const before = all[position ?? -1];
    for (const { at, column } of wordsFirst) {
      const text = line[at] ?? "";
      const known = spellers[at]?.(text) ?? text;
      // Retyping a cell's own name in other capitals is a correction, and is taken as typed.
      const isOwn = known === before?.[column.key];
      cells[column.key] = read(isOwn ? text : known, column, { ...before, ...cells });
    }
    Object.assign(cells, spelledOutPayment(line[columns.findIndex(isPaymentDays)], cells));
    if (position === undefined) added.push(withoutUnset(cells));
    else rows.set(position, cells);
  });
  // Gaps are kept, so that columns pasted one by one still line up.
  added.length = added.findLastIndex((row) => Object.keys(row).length > 0) + 1;
  return { rows, insert: { at: all.length, rows: added } };
}

const isPaymentDays = (column?: Column): boolean => column?.key === "paymentDays";

/** "2/10 net 30" fills three cells, and "net 60" empties the two that the block does not fill. */
function spelledOutPayment(text = "", cells: DraftRow): DraftRow {
  const terms = /\D/.test(text.trim()) && readPaymentTerms(text);
  return terms ? { cashDiscount: cells.cashDiscount, cashDays: cells.cashDays, ...terms } : {};
}

/** Gives a name the spelling that it first had, in the case or earlier in the same paste. */
function speller(names: string[]): (text: string) => string {
  const exact = new Set(names);
  const spellings = new Map(names.map((name) => [fold(name), name]));
  return (text) => (exact.has(text.trim()) ? text : getOrAdd(spellings, fold(text), () => text));
}

/** Products with no recipe, which are ingredients even before anyone offers them. */
export function boughtAsTheyAre({ demand, recipes }: DraftCase): string[] {
  const made = new Set(recipes.map(({ product }) => product));
  return demand.flatMap(({ product }) => (product && !made.has(product) ? [String(product)] : []));
}
