import type { Column, DraftRow } from "../columns/column.ts";
import { ADDED_MEASURES } from "../terms/rules.ts";
import { OPTION_COLUMNS, TABLE_NAMES, TABLES } from "./tables.ts";
import { completed, type DraftCase } from "./types.ts";

function fillsAdded(columns: readonly Column[], rows: readonly DraftRow[]): boolean {
  return columns.some(({ added, key }) => added && rows.some((row) => row[key] !== undefined));
}

/** 2 where the first release must refuse the case, because it would ignore a part of it. */
export function versionNeeded(given: DraftCase): 1 | 2 {
  const data = completed(given);
  const isNew =
    TABLE_NAMES.some((table) => fillsAdded(TABLES[table].columns, data[table])) ||
    fillsAdded(OPTION_COLUMNS, [data.options]) ||
    data.rules.some(({ measure }) => ADDED_MEASURES.some((added) => added === measure)) ||
    data.purchasesToday?.some(({ price }) => price !== undefined);
  return isNew ? 2 : 1;
}
