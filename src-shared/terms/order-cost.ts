import { number, phrased } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Paid for each plant and period in which anything is bought.";

export const orderCosts = defineTerm({
  words: "order costs",
  added: true,
  columns: {
    suppliers: [phrased(number("orderCost", "Order cost", "money", HELP), "an order cost of {}")],
  },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.orderCost),
  without: ({ suppliers }) => ({ suppliers: withoutCells(suppliers, "orderCost") }),
  removal: "looser",
});
