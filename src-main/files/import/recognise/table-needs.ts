import { NAME_KINDS } from "#shared/case/tables.ts";
import type { DraftRow, MainNameKind } from "#shared/case/types.ts";
import { columnsFor, type Meaning, type SheetKind } from "#shared/import/meanings.ts";

export const ACROSS = {
  supplier: "acrossSupplier",
  plant: "acrossPlant",
  product: "acrossProduct",
  recipe: "acrossRecipe",
  ingredient: "acrossIngredient",
} as const;

/** The value that a matrix's cells hold. */
export const MAIN_VALUE: Partial<Record<SheetKind, Meaning>> = {
  demand: "quantity",
  recipes: "amount",
  offers: "price",
  priceBreaks: "price",
  discounts: "rate",
  deals: "rate",
  currencies: "rate",
  ordered: "quantity",
  purchases: "quantity",
};

export function isRebate(table: SheetKind | null): boolean {
  return table === "discounts" || table === "deals";
}

export function neededNames(table: SheetKind): MainNameKind[] {
  return columnsFor(table).flatMap(({ names, required }) =>
    NAME_KINDS.filter((kind) => required && kind === names && kind !== "recipe"),
  );
}

/** Whether a tier has a price, or pays anything. */
export function hasValue(cells: DraftRow): boolean {
  return (cells.price ?? cells.rate ?? cells.perUnit ?? cells.amount) !== undefined;
}
