import { RULE_FILTERS } from "#shared/case/tables.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";

const OFFER = ["supplier", "ingredient", "plant", "period"];

/** Rows with the same key are replaced together: a whole recipe, a whole schedule. */
const KEYS: Record<TableName, string[]> = {
  plants: ["plant"],
  demand: ["plant", "product", "period"],
  recipes: ["product", "recipe"],
  offers: OFFER,
  discounts: ["supplier", "plant"],
  priceBreaks: OFFER,
  suppliers: ["supplier"],
  ordered: OFFER,
  rules: ["measure", ...RULE_FILTERS],
  deals: ["supplier", "deal"],
  items: ["ingredient"],
  currencies: ["currency"],
  periods: ["period"],
  stock: ["plant", "ingredient", "product"],
};

export function rowKey(table: TableName, row: DraftRow): string {
  return keyOf(...KEYS[table].map((key) => String(row[key] ?? "")));
}

export function offerKey(row: DraftRow): string {
  return rowKey("offers", row);
}
