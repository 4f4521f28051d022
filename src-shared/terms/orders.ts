import { name, needed, number } from "../columns/column.ts";
import { INGREDIENT, SUPPLIER } from "./core.ts";
import { defineTerm, withoutCells } from "./term.ts";

export const orders = defineTerm({
  words: "orders already placed",
  columns: {
    ordered: [
      name("plant", "May be empty in a one-plant case."),
      SUPPLIER,
      INGREDIENT,
      needed(number("quantity", "Quantity", "quantity", "Ordered so far.")),
    ],
  },
  isUsed: ({ ordered }) => ordered.some(({ quantity }) => quantity > 0),
  without: () => ({ ordered: [] }),
  // An order beyond what is used counts toward tiers, and no plan could buy it otherwise.
  removal: "either",
});

export const paidOrders = defineTerm({
  words: "orders with a price paid",
  columns: {
    ordered: [number("price", "Price paid", "price", "Final: no discount or what-if changes it.")],
  },
  reads: [orders.columns],
  isUsed: ({ ordered }) => ordered.some((row) => row.quantity > 0 && row.price !== undefined),
  without: ({ ordered }) => ({ ordered: withoutCells(ordered, "price") }),
  removal: "either",
});
