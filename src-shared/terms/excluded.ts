import { flag } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

export const excluded = defineTerm({
  words: "excluded suppliers",
  columns: { suppliers: [flag("excluded", "Excluded", "Buy only what is ordered.")] },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.excluded),
  without: ({ suppliers }) => ({ suppliers: withoutCells(suppliers, "excluded") }),
  // The supplier may sell again, but its minimum quantity and the rules' minimums come back too.
  removal: "either",
});
