import { flag } from "../columns/column.ts";
import { categoryRules } from "./labels.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "An intermediate: any plant may make it by its recipes, as well as buy it.";

export const intermediates = defineTerm({
  words: "intermediates",
  added: true,
  columns: { items: [flag("made", "Made", HELP)] },
  reads: [categoryRules.columns],
  isUsed: ({ items, recipes }) => {
    const marked = new Set(items.filter(({ made }) => made).map((row) => row.ingredient));
    return marked.size > 0 && recipes.some(({ product }) => marked.has(product));
  },
  without: ({ items }) => ({ items: withoutCells(items, "made") }),
  // Unmarked, its own demand can no longer be bought, and less counts toward a limit on production.
  removal: "either",
});
