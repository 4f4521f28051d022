import type { Column } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow } from "#shared/case/types.ts";
import { getOrAdd } from "#shared/collections.ts";
import { withoutUnset } from "#renderer/components/without-unset.ts";
import type { Block } from "./clipboard.ts";
import { fold, readCell, type Reader } from "./read-cell.ts";
import type { RowEdit } from "./row-edit.ts";

/** Puts a block's lines in the rows at `positions`, and adds a row for each line beyond them. */
export function blockEdit(
  { columns, lines }: Block,
  all: DraftRow[],
  positions: number[],
  namesOf: (column: Column) => string[],
  reader: Reader,
): RowEdit {
  const spellers = columns.map((column) => column?.names && speller(namesOf(column)));
  const rows: RowEdit["rows"] = new Map();
  const added: DraftRow[] = [];
  lines.forEach((line, offset) => {
    const position = positions[offset];
    const cells: DraftRow = {};
    columns.forEach((column, at) => {
      if (!column) return;
      const text = line[at] ?? "";
      const known = spellers[at]?.(text) ?? text;
      // Retyping a cell's own name in other capitals is a correction, and is taken as typed.
      const isOwn = known === all[position ?? -1]?.[column.key];
      cells[column.key] = readCell(isOwn ? text : known, column, reader);
    });
    if (position === undefined) added.push(withoutUnset(cells));
    else rows.set(position, cells);
  });
  // Gaps are kept, so that columns pasted one by one still line up.
  added.length = added.findLastIndex((row) => Object.keys(row).length > 0) + 1;
  return { rows, insert: { at: all.length, rows: added } };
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
