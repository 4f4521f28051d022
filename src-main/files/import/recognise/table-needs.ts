import { NAME_KINDS, TABLES } from "#shared/case/tables.ts";
import type { MainNameKind } from "#shared/case/types.ts";
import { isTable, type Meaning, type SheetKind } from "#shared/import/meanings.ts";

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
  ordered: "quantity",
  purchases: "quantity",
};

export function neededNames(table: SheetKind): MainNameKind[] {
  if (table === "purchases") return ["supplier", "ingredient"];
  const columns = isTable(table) ? TABLES[table].columns : [];
  return columns.flatMap(({ names, required }) =>
    NAME_KINDS.filter((kind) => required && kind === names && kind !== "recipe"),
  );
}
