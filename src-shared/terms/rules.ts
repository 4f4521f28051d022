import { choice, flag, name, needed, number } from "../columns/column.ts";
import { defineTerm } from "./term.ts";

export const MEASURES = [
  "quantity",
  "volume",
  "quantityShare",
  "volumeShare",
  "suppliers",
  "production",
] as const;
export type Measure = (typeof MEASURES)[number];

export function isShare(measure: Measure): boolean {
  return measure === "quantityShare" || measure === "volumeShare";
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
