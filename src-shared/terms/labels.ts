import { leading, name, needed, phrased, text } from "../columns/column.ts";
import { FILTER_HELP, rules } from "./rules.ts";
import { defineTerm } from "./term.ts";

/** A label changes no plan until a rule or a deal names it. */
export const categoryRules = defineTerm({
  words: "rules on categories",
  added: true,
  columns: {
    items: [
      needed(name("ingredient", "An ingredient in Offers or Recipes.")),
      name("category", "For rules, deals and filters, such as Resins."),
      text("description", "Description", "Shown beside the name."),
    ],
    rules: [leading(name("category", FILTER_HELP))],
  },
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, category }) => !off && category !== undefined),
  without: (data) => ({ rules: data.rules.filter(({ category }) => category === undefined) }),
  removal: "looser",
});

export const groupRules = defineTerm({
  words: "rules on supplier groups",
  added: true,
  columns: {
    suppliers: [phrased(name("group", "For rules, such as Overseas."), "the group {}")],
    rules: [leading(name("group", "The group's suppliers together. *: each group separately."))],
  },
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, group }) => !off && group !== undefined),
  without: (data) => ({ rules: data.rules.filter(({ group }) => group === undefined) }),
  removal: "looser",
});
