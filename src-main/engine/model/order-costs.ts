import { groupBy, keyOf, required } from "#shared/collections.ts";
import type { Expression } from "../program/expression.ts";
import type { Sells } from "./supplier-terms.ts";
import type { Draft, Line } from "./types.ts";

/**
 * A supplier's order cost is paid for each plant and period in which it sells anything. It returns
 * that binary for each line, from which `order-cover.ts` makes the model tight.
 */
export function addOrderCosts(
  { index, program }: Draft,
  lines: Line[],
  sells: Sells,
): Map<Line, Expression> {
  const orders = new Map<Line, Expression>();
  for (const [supplier, all] of groupBy(lines, (line) => line.supplier)) {
    const { orderCost = 0 } = index.termsOf(supplier);
    if (orderCost === 0) continue;
    for (const own of groupBy(all, (line) => keyOf(line.plant, line.period)).values()) {
      const { plant, period } = required(own[0]);
      const order = sells(own, { plant, period });
      program.addCost(order, orderCost);
      for (const line of own) orders.set(line, order);
    }
  }
  return orders;
}
