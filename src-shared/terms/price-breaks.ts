import { name, needed, number } from "../columns/column.ts";
import { INGREDIENT, SUPPLIER } from "./core.ts";
import { KIND } from "./discounts.ts";
import { defineTerm } from "./term.ts";

export const priceBreaks = defineTerm({
  words: "price breaks",
  columns: {
    priceBreaks: [
      SUPPLIER,
      INGREDIENT,
      name("plant", "Empty: every plant that has no rows of its own."),
      needed(number("from", "From", "quantity", "The break is reached at this quantity.")),
      needed(number("price", "Price", "price", "The contract price from there on.")),
      KIND,
    ],
  },
  isUsed: (data) => data.priceBreaks.length > 0,
  without: () => ({ priceBreaks: [] }),
  // The dearer list price can reach a spend tier, or meet a rule on volume.
  removal: "either",
});
