import { QUOTED_TABLES } from "../case/currency.ts";
import { TABLE_NAMES, TABLES } from "../case/tables.ts";
import type { Row, TableName } from "../case/types.ts";
import { flag, name, needed, number, type Column } from "../columns/column.ts";
import { INGREDIENT, SUPPLIER } from "../terms/core.ts";

/** What a sheet can be understood as. */
export type SheetKind = TableName | "settings" | "purchases" | "ignore";
export const SHEET_KINDS: SheetKind[] = [...TABLE_NAMES, "settings", "purchases", "ignore"];

/** The tables that a supplier's quote can fill. */
export const QUOTE_TABLES: string[] = [
  ...QUOTED_TABLES.filter((table) => table !== "ordered"),
  "currencies",
];

export function sheetKindLabel(kind: SheetKind): string {
  if (kind === "settings") return "Settings";
  if (kind === "purchases") return "What we buy today";
  return kind === "ignore" ? "Not imported" : TABLES[kind].label;
}

export function isTable(kind: SheetKind): kind is TableName {
  return kind in TABLES;
}

const PURCHASE_COLUMNS: Column[] = [
  name("plant", "Where it was delivered."),
  SUPPLIER,
  INGREDIENT,
  needed(number("quantity", "Quantity", "quantity", "For the whole period.")),
  flag("spot", "Spot", "Bought outside the contract."),
  number("price", "Price paid", "price", "Net and delivered."),
];

/** The columns that the rows of this kind of sheet have. */
export function columnsFor(kind: SheetKind): readonly Column[] {
  return isTable(kind) ? TABLES[kind].columns : kind === "purchases" ? PURCHASE_COLUMNS : [];
}

/** What a sheet's column can mean that no table's is, or is called. With `across`, its header is the name or tier. */
const OWN_LABELS = {
  ignore: "Not imported",
  from: "Tier: from, or a range",
  upTo: "Tier: up to",
  rate: "Discount rate",
  spot: "Spot or contract",
  group: "Supplier group",
  unit: "Unit",
  per: "Units that the price or amount is for",
  total: "Quantity times price",
  lineDiscount: "Discount on this row's price",
  tiers: "This item's tiers, in words",
  paymentTerms: "Payment terms",
  validFrom: "Valid from",
  validUntil: "Valid until",
  status: "Blocked, or its status",
  level: "Level in the bill of materials",
  scrap: "Scrap, on top of the amount",
  demand: "Quantity needed",
  incumbent: "Last year's supplier",
  lastPrice: "Last year's price",
  lastQuantity: "Last year's quantity",
  lastSpend: "Last year's spend",
  acrossSupplier: "Header is a supplier",
  acrossPlant: "Header is a plant",
  acrossProduct: "Header is a product",
  acrossRecipe: "Header is a recipe",
  acrossIngredient: "Header is an ingredient",
  acrossTier: "Header is a tier",
  acrossPeriod: "Header is a month or quarter",
} as const;

/** Every column that a term declares is one. */
export type Meaning =
  { [Table in TableName]: keyof Row<Table> }[TableName] | keyof typeof OWN_LABELS;

const keysOf = (kind: SheetKind): Meaning[] => columnsFor(kind).map(({ key }) => key as Meaning);

export const MEANING_LABELS = {
  ...Object.fromEntries(
    TABLE_NAMES.toReversed().flatMap((table) =>
      columnsFor(table).map(({ key, label }) => [key, label]),
    ),
  ),
  ...OWN_LABELS,
} as Record<Meaning, string>;
export const MEANINGS = Object.keys(MEANING_LABELS) as Meaning[];

/** A recipe's `amount` is a deal's bonus, and a discount's `rate` is a currency's. */
export function meaningLabel(kind: SheetKind, meaning: Meaning): string {
  const table = kind === "discounts" ? "deals" : kind;
  const own = columnsFor(table).find(({ key }) => key === meaning)?.label;
  return own && (!(meaning in OWN_LABELS) || kind === "currencies") ? own : MEANING_LABELS[meaning];
}

const IN_FORCE: Meaning[] = ["validFrom", "validUntil", "status"];
const LAST_YEAR: Meaning[] = ["incumbent", "lastPrice", "lastQuantity", "lastSpend"];
const LABELS: Meaning[] = ["category", "description"];
const MARKS: Meaning[] = ["currency", "unit"];
const PRICES: Meaning[] = [
  ...(["from", "upTo", "kind", "per", "lineDiscount", ...MARKS, ...IN_FORCE] as const),
  ...(["acrossSupplier", "acrossIngredient", "acrossPlant", "acrossTier", "acrossPeriod"] as const),
];
const REBATES: Meaning[] = [
  ...keysOf("deals"),
  "upTo",
  "kind",
  ...MARKS,
  ...IN_FORCE,
  "acrossSupplier",
  "acrossTier",
];
const BOUGHT: Meaning[] = [
  ...MARKS,
  "per",
  "total",
  "acrossSupplier",
  "acrossPlant",
  "acrossIngredient",
  "acrossPeriod",
];
/** One sheet may feed several tables, and may say things in ways that no table does. */
const BESIDES_COLUMNS: Partial<Record<SheetKind, Meaning[]>> = {
  demand: ["unit", ...LABELS, ...LAST_YEAR, "acrossPlant", "acrossProduct", "acrossPeriod"],
  recipes: [
    "unit",
    "per",
    "level",
    "scrap",
    ...IN_FORCE,
    "acrossIngredient",
    "acrossProduct",
    "acrossRecipe",
  ],
  offers: [
    ...(["spot", ...PRICES, "tiers", "demand", ...LAST_YEAR, ...LABELS, "paymentTerms"] as const),
    ...keysOf("suppliers").filter((key) => key !== "excluded"),
  ],
  priceBreaks: PRICES,
  discounts: [...REBATES, "acrossPlant"],
  deals: REBATES,
  suppliers: ["paymentTerms", "unit"],
  stock: MARKS,
  ordered: BOUGHT,
  purchases: BOUGHT,
};

/** The meanings that a column can have in this kind of sheet. */
export function meaningsFor(kind: SheetKind): Meaning[] {
  return [...new Set<Meaning>([...keysOf(kind), ...(BESIDES_COLUMNS[kind] ?? []), "ignore"])];
}
