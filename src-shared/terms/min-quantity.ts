import { number, phrased } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Buy at least this, or nothing.";

export const minQuantity = defineTerm({
  words: "minimum quantities",
  columns: {
    suppliers: [
      phrased(number("minQuantity", "Minimum quantity", "quantity", HELP), "a minimum of {}"),
    ],
  },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.minQuantity),
  without: ({ suppliers }) => ({ suppliers: withoutCells(suppliers, "minQuantity") }),
  removal: "looser",
});
