import { needed, number, phrased } from "../columns/column.ts";
import { defineTerm } from "./term.ts";

const COLUMN = number(
  "surplusCost",
  "Surplus cost",
  "price",
  "What each unused unit costs on top.",
);

export const surplusCost = defineTerm({
  words: "a cost on unused goods",
  columns: { options: [needed(phrased(COLUMN, "each unused unit costs {}"))] },
  isUsed: ({ options }) => options.surplusCost > 0,
  without: ({ options }) => ({ options: { ...options, surplusCost: 0 } }),
  removal: "looser",
});
