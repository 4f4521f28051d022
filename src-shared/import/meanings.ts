import { TABLE_NAMES, TABLES } from "../case/tables.ts";
import type { TableName } from "../case/types.ts";

/** What a sheet can be understood as. */
export type SheetKind = TableName | "settings" | "purchases" | "ignore";
export const SHEET_KINDS: SheetKind[] = [...TABLE_NAMES, "settings", "purchases", "ignore"];

/** The tables that a supplier's quote can fill. */
export const QUOTE_TABLES: string[] = ["offers", "discounts", "priceBreaks", "suppliers"];

export function sheetKindLabel(kind: SheetKind): string {
  if (kind === "settings") return "Settings";
  if (kind === "purchases") return "What we buy today";
  return kind === "ignore" ? "Not imported" : TABLES[kind].label;
}

/** What a column can mean. With `across`, its header is the name or tier, and its cells the values. */
export const MEANING_LABELS = {
  ignore: "Not imported",
  supplier: "Supplier",
  plant: "Plant",
  product: "Product",
  recipe: "Recipe",
  ingredient: "Ingredient",
  category: "Category",
  group: "Supplier group",
  period: "Period",
  quantity: "Quantity",
  amount: "Amount",
  price: "Price",
  spotPrice: "Spot price",
  capacity: "Capacity",
  freight: "Freight",
  from: "Tier: from, or a range",
  upTo: "Tier: up to",
  rate: "Discount rate",
  basis: "Basis",
  kind: "Kind",
  fixedCost: "Fixed cost",
  minQuantity: "Minimum quantity",
  excluded: "Excluded",
  measure: "Measure",
  min: "At least",
  max: "At most",
  off: "Off",
  spot: "Spot or contract",
  currency: "Currency",
  unit: "Unit",
  per: "Units that the price or amount is for",
  acrossSupplier: "Header is a supplier",
  acrossPlant: "Header is a plant",
  acrossProduct: "Header is a product",
  acrossRecipe: "Header is a recipe",
  acrossIngredient: "Header is an ingredient",
  acrossTier: "Header is a tier",
  acrossPeriod: "Part of the period, added up",
} as const;
export type Meaning = keyof typeof MEANING_LABELS;
export const MEANINGS = Object.keys(MEANING_LABELS) as Meaning[];

const PRICE_LIST: Meaning[] = ["from", "upTo", "kind", "currency", "unit", "per"];
const PRICE_MATRIX: Meaning[] = ["acrossSupplier", "acrossIngredient", "acrossPlant", "acrossTier"];
const BESIDES_COLUMNS: Partial<Record<SheetKind, Meaning[]>> = {
  demand: ["unit", "acrossPlant", "acrossProduct", "acrossPeriod"],
  recipes: ["unit", "per", "acrossIngredient", "acrossProduct", "acrossRecipe"],
  offers: ["spot", ...PRICE_LIST, ...PRICE_MATRIX],
  priceBreaks: [...PRICE_LIST, ...PRICE_MATRIX],
  discounts: ["upTo", "currency", "unit", "acrossSupplier", "acrossPlant", "acrossTier"],
  suppliers: ["currency", "unit"],
  ordered: ["currency", "unit", "per"],
  purchases: [
    ...(["plant", "supplier", "ingredient", "quantity", "spot", "unit"] as const),
    ...(["acrossSupplier", "acrossPlant", "acrossIngredient"] as const),
  ],
};

export function isTable(kind: SheetKind): kind is TableName {
  return kind in TABLES;
}

/** The meanings that a column can have in this kind of sheet. */
export function meaningsFor(kind: SheetKind): Meaning[] {
  const own = isTable(kind)
    ? TABLES[kind].columns.flatMap(({ key, added }) => (added ? [] : (key as Meaning)))
    : [];
  return [...new Set<Meaning>([...own, ...(BESIDES_COLUMNS[kind] ?? []), "ignore"])];
}
