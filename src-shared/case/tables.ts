import { capitalised } from "../format.ts";
import type { Measure, NameKind, TableName } from "./types.ts";

export interface Column {
  key: string;
  label: string;
  /** A `rate` is a fraction below 1; every `number` is 0 or more. */
  type: "name" | "number" | "rate" | "choice" | "flag";
  required?: boolean;
  /** What a name column names. */
  names?: NameKind;
  /** The first choice is the default where the column is optional. */
  choices?: readonly string[];
  /** What a number counts. Absent where that depends on the row, or on nothing. */
  unit?: "quantity" | "price" | "money";
  help: string;
}

export interface Table {
  name: TableName;
  label: string;
  help: string;
  columns: readonly Column[];
}

export const BASES = ["quantity", "spend"] as const;
export const SCHEDULE_KINDS = ["all-units", "incremental"] as const;
export const SCHEDULE_KIND_LABELS = {
  "all-units": "All-units (retrospective)",
  incremental: "Incremental (stepped)",
} as const;
export const MEASURES = [
  "quantity",
  "volume",
  "quantityShare",
  "volumeShare",
  "suppliers",
  "production",
] as const;

export const NAME_KINDS: readonly NameKind[] = [
  "supplier",
  "plant",
  "ingredient",
  "product",
  "recipe",
];
const PURCHASE_FILTERS: readonly NameKind[] = ["supplier", "plant", "ingredient"];
export const MEASURE_FILTERS: Record<Measure, readonly NameKind[]> = {
  quantity: PURCHASE_FILTERS,
  volume: PURCHASE_FILTERS,
  quantityShare: PURCHASE_FILTERS,
  volumeShare: PURCHASE_FILTERS,
  suppliers: ["plant", "ingredient"],
  production: ["plant", "product", "recipe"],
};

export function isShare(measure: Measure): boolean {
  return measure === "quantityShare" || measure === "volumeShare";
}

function name(key: NameKind, help: string): Column {
  return { key, label: capitalised(key), type: "name", names: key, help };
}
function number(key: string, label: string, unit: Column["unit"], help: string): Column {
  return { key, label, type: "number", unit, help };
}
function needed(column: Column): Column {
  return { ...column, required: true };
}

const SUPPLIER = needed(name("supplier", "A supplier named in Offers."));
const INGREDIENT = needed(name("ingredient", "What is bought."));
const KIND: Column = {
  key: "kind",
  label: "Kind",
  type: "choice",
  choices: SCHEDULE_KINDS,
  help: "all-units (retrospective) applies to everything bought; incremental (stepped) only to the part inside each band.",
};
const FILTER_HELP = "Empty: all together. *: each one separately.";

/** The one declaration that validation, grids, import and export all read. */
export const TABLES: Record<TableName, Table> = {
  demand: {
    name: "demand",
    label: "Demand",
    help: "What must be made in the period. A product with no recipe is bought as it is.",
    columns: [
      name("plant", "Empty: made at whichever plants are cheapest."),
      needed(name("product", "What is made, or bought as it is.")),
      needed(number("quantity", "Quantity", "quantity", "For the whole period.")),
    ],
  },
  recipes: {
    name: "recipes",
    label: "Recipes",
    help: "One row an ingredient. A product's demand may be split between its recipes.",
    columns: [
      needed(name("product", "A product in Demand.")),
      needed(name("recipe", "Tells the product's recipes apart.")),
      INGREDIENT,
      needed(number("amount", "Amount", undefined, "Units of ingredient per unit of product.")),
    ],
  },
  offers: {
    name: "offers",
    label: "Offers",
    help: "Who sells what, at which price.",
    columns: [
      needed(name("supplier", "Who sells it.")),
      INGREDIENT,
      name("plant", "Empty: every plant that has no row of its own."),
      number("price", "Price", "price", "The contract price, before discounts."),
      number("spotPrice", "Spot price", "price", "Earns no discount and counts toward no tier."),
      number("capacity", "Capacity", "quantity", "Contract plus spot, over all plants served."),
      number("freight", "Freight", "price", "Freight or duty per unit. It earns no discount."),
    ],
  },
  discounts: {
    name: "discounts",
    label: "Discounts",
    help: "One tier a row. A plant gets the better of its own rate and the company's.",
    columns: [
      SUPPLIER,
      name("plant", "Empty: the company schedule."),
      needed(number("from", "From", undefined, "The tier is reached at this quantity or spend.")),
      needed({ key: "rate", label: "Rate", type: "rate", help: "The discount in this tier." }),
      { key: "basis", label: "Basis", type: "choice", choices: BASES, help: "What From measures." },
      KIND,
    ],
  },
  priceBreaks: {
    name: "priceBreaks",
    label: "Price breaks",
    help: "Lower prices for one ingredient, by the quantity that each plant buys of it.",
    columns: [
      SUPPLIER,
      INGREDIENT,
      name("plant", "Empty: every plant that has no rows of its own."),
      needed(number("from", "From", "quantity", "The break is reached at this quantity.")),
      needed(number("price", "Price", "price", "The contract price from there on.")),
      KIND,
    ],
  },
  suppliers: {
    name: "suppliers",
    label: "Supplier terms",
    help: "What applies as soon as anything is bought from a supplier.",
    columns: [
      SUPPLIER,
      number("fixedCost", "Fixed cost", "money", "Paid once."),
      number("minQuantity", "Minimum quantity", "quantity", "Buy at least this, or nothing."),
      { key: "excluded", label: "Excluded", type: "flag", help: "Buy only what is ordered." },
    ],
  },
  ordered: {
    name: "ordered",
    label: "Already ordered",
    help: "Contract purchases already made in the period. They count toward tiers.",
    columns: [
      name("plant", "May be empty in a one-plant case."),
      SUPPLIER,
      INGREDIENT,
      needed(number("quantity", "Quantity", "quantity", "Ordered so far.")),
      number("price", "Price paid", "price", "Final: no discount or what-if changes it."),
    ],
  },
  rules: {
    name: "rules",
    label: "Rules",
    help: "Limits that the plan must keep.",
    columns: [
      needed({
        key: "measure",
        label: "Measure",
        type: "choice",
        choices: MEASURES,
        help: "What is limited.",
      }),
      ...NAME_KINDS.map((kind) => name(kind, FILTER_HELP)),
      number("min", "At least", undefined, "A share is a fraction: 0.4 is 40%."),
      number("max", "At most", undefined, "A share is a fraction: 0.4 is 40%."),
      { key: "off", label: "Off", type: "flag", help: "Kept, but not applied." },
    ],
  },
  plants: {
    name: "plants",
    label: "Plants",
    help: "Only needed for plants with no demand of their own.",
    columns: [needed(name("plant", "The plant's name."))],
  },
};

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];
