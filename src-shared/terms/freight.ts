import { number, phrased } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Freight or duty per unit. It earns no discount.";

export const freight = defineTerm({
  words: "freight",
  columns: { offers: [phrased(number("freight", "Freight", "price", HELP), "plus {} freight")] },
  isUsed: ({ offers }) => offers.some((offer) => offer.freight),
  without: ({ offers }) => ({ offers: withoutCells(offers, "freight") }),
  removal: "looser",
});
