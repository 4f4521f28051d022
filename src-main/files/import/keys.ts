import { RULE_FILTERS, TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";

const UNUSUAL: Partial<Record<TableName, string[]>> = {
  recipes: ["product", "recipe"],
  stock: ["plant", "ingredient", "product"],
  rules: ["measure", ...RULE_FILTERS],
};

function namesOf(table: TableName): string[] {
  return TABLES[table].columns.flatMap(({ key, type, required }) =>
    type === "name" && (required || key === "plant" || key === "period") ? key : [],
  );
}

/** Rows with the same key are replaced together: a whole recipe, a whole schedule. */
export const KEYS = Object.fromEntries(
  TABLE_NAMES.map((table) => [table, UNUSUAL[table] ?? namesOf(table)]),
) as Record<TableName, string[]>;

export function rowKey(table: TableName, row: DraftRow): string {
  return keyOf(...KEYS[table].map((key) => String(row[key] ?? "")));
}

export function offerKey(row: DraftRow): string {
  return rowKey("offers", row);
}

/** The key of the supplier's offer that holds wherever and whenever no other does. */
export function generalOfferKey({ supplier, ingredient }: DraftRow): string {
  return offerKey({ supplier, ingredient });
}
