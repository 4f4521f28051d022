import { choice, flag, name, needed, number } from "../columns/column.ts";
import { defineTerm } from "./term.ts";

/** Not in the first release. */
export const ADDED_MEASURES = ["newShare", "stock"] as const;
export const MEASURES = [
  "quantity",
  "volume",
  "quantityShare",
  "volumeShare",
  "suppliers",
  "production",
  ...ADDED_MEASURES,
] as const;
export type Measure = (typeof MEASURES)[number];

export const RULE_FILTERS = [
  "supplier",
  "plant",
  "ingredient",
  "product",
  "recipe",
  "category",
  "group",
  "period",
] as const;
export type RuleFilter = (typeof RULE_FILTERS)[number];

const OF_PURCHASES = ["supplier", "plant", "ingredient", "category", "group", "period"] as const;

export const MEASURE_FILTERS: Record<Measure, readonly RuleFilter[]> = {
  quantity: OF_PURCHASES,
  volume: OF_PURCHASES,
  quantityShare: OF_PURCHASES,
  volumeShare: OF_PURCHASES,
  suppliers: ["plant", "ingredient", "category", "group", "period"],
  production: ["plant", "product", "recipe", "period"],
  newShare: OF_PURCHASES,
  stock: ["plant", "ingredient", "category", "period"],
};

export function isShare(measure: Measure): boolean {
  return measure === "quantityShare" || measure === "volumeShare" || measure === "newShare";
}

/** Whether it measures business volume, and not quantity. */
export function isByVolume(measure: Measure): boolean {
  return measure === "volume" || measure === "volumeShare" || measure === "newShare";
}

export const FILTER_HELP = "Empty: all together. *: each one separately.";
const LIMIT_HELP = "A share is a fraction: 0.4 is 40%.";

/** Any rule that is on. `shareRules` and `supplierCounts` are kinds of it. */
export const rules = defineTerm({
  words: "rules",
  columns: {
    rules: [
      needed(choice("measure", "Measure", MEASURES, "What is limited.")),
      name("supplier", FILTER_HELP),
      name("plant", FILTER_HELP),
      name("ingredient", FILTER_HELP),
      name("product", FILTER_HELP),
      name("recipe", FILTER_HELP),
      number("min", "At least", undefined, LIMIT_HELP),
      number("max", "At most", undefined, LIMIT_HELP),
      flag("off", "Off", "Kept, but not applied."),
    ],
  },
  isUsed: (data) => data.rules.some(({ off }) => !off),
  without: () => ({ rules: [] }),
  removal: "looser",
});

export const shareRules = defineTerm({
  words: "rules on shares",
  columns: {},
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, measure }) => !off && isShare(measure)),
  without: (data) => ({ rules: data.rules.filter(({ measure }) => !isShare(measure)) }),
  removal: "looser",
});

export const supplierCounts = defineTerm({
  words: "limits on the number of suppliers",
  columns: {},
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, measure }) => !off && measure === "suppliers"),
  without: (data) => ({ rules: data.rules.filter(({ measure }) => measure !== "suppliers") }),
  removal: "looser",
});

/** A kind of `shareRules`. */
export const newShareRules = defineTerm({
  words: "limits on new business",
  added: true,
  columns: {},
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, measure }) => !off && measure === "newShare"),
  without: (data) => ({ rules: data.rules.filter(({ measure }) => measure !== "newShare") }),
  removal: "looser",
});
