import { name, needed, number, phrased, positive } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Every sum of money in this supplier's rows is in it. Empty: the case's currency.";

/** `case/lower.ts` converts every column that holds money, so no method ever sees a currency. */
export const currencies = defineTerm({
  words: "other currencies",
  added: true,
  columns: {
    currencies: [
      needed(name("currency", "Such as USD.")),
      needed(
        positive(
          number("rate", "Rate", undefined, "What one unit is worth in the case's currency."),
        ),
      ),
    ],
    suppliers: [phrased(name("currency", HELP), "prices in {}")],
  },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.currency !== undefined),
  without: ({ suppliers }) => ({ currencies: [], suppliers: withoutCells(suppliers, "currency") }),
  removal: "either",
});
