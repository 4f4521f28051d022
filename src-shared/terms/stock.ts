import { name, number, phrased } from "../columns/column.ts";
import { rules } from "./rules.ts";
import { defineTerm } from "./term.ts";

export const stock = defineTerm({
  words: "stock",
  added: true,
  columns: {
    stock: [
      name("plant", "May be empty in a one-plant case."),
      name("ingredient", "Name an ingredient or a product, not both."),
      name("product", "Name an ingredient or a product, not both."),
      phrased(
        number("opening", "Opening", "quantity", "Held before the first period."),
        "an opening stock of {}",
      ),
      phrased(
        number("closing", "Closing", "quantity", "To be held after the last period."),
        "a closing stock of {}",
      ),
      phrased(number("max", "At most", "quantity", "At the end of each period."), "room for {}"),
      phrased(
        number(
          "holdingCost",
          "Holding cost",
          "price",
          "For each unit held at the end of a period.",
        ),
        "a holding cost of {}",
      ),
    ],
  },
  isUsed: (data) => data.stock.length > 0,
  without: () => ({ stock: [] }),
  removal: "either",
});

export const stockRules = defineTerm({
  words: "rules on stock",
  added: true,
  columns: {},
  reads: [rules.columns],
  isUsed: (data) => data.rules.some(({ off, measure }) => !off && measure === "stock"),
  without: (data) => ({ rules: data.rules.filter(({ measure }) => measure !== "stock") }),
  removal: "looser",
});
