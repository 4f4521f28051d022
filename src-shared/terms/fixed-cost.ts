import { number, phrased } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

export const fixedCost = defineTerm({
  words: "fixed costs",
  columns: {
    suppliers: [
      phrased(number("fixedCost", "Fixed cost", "money", "Paid once."), "a fixed cost of {}"),
    ],
  },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.fixedCost),
  without: ({ suppliers }) => ({ suppliers: withoutCells(suppliers, "fixedCost") }),
  removal: "looser",
});
