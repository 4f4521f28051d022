import { groupBy, required, sum } from "#shared/collections.ts";
import { Expression } from "../program/expression.ts";
import type { Supplied } from "./purchases.ts";
import type { Amount, Cuts, Line } from "./types.ts";

/** An order is followed this many periods ahead, so that the work grows in line with the periods. */
const MOST_PERIODS_AHEAD = 12;
/** Of a row's size: a smaller breach is not worth a row. */
const LEAST_BREACH = 1e-4;

/** A purchase that needs an order, which is 1 when it is placed. */
interface Delivery {
  quantity: Expression;
  order: Expression;
}

interface Period {
  deliveries: Delivery[];
  uses: Amount[];
  /** What is left at its end, beyond the closing stock. */
  left: Expression;
}

/**
 * The tight form of order costs and minimum orders assigns each period's use to a period that buys
 * it, and lets an order deliver no more of a use than `most × order`. That takes a column for each
 * use and earlier period. The same is said with no columns by these rows, for any deliveries up to
 * a period l:
 *
 *     Σ delivery ≤ level[l] + Σ over uses up to l of min(use, most × Σ orders up to that use)
 *
 * There are too many to write down, so only those that a relaxed solution breaks are added.
 */
export function orderCover(
  markets: Supplied[],
  orders: ReadonlyMap<Line, Expression>,
): Cuts | undefined {
  const chains = markets
    .filter(({ stock }) => stock)
    .map((market) => periodsOf(market, orders))
    .filter((periods) => periods.some(({ deliveries }) => deliveries.length > 0));
  if (chains.length === 0) return undefined;
  return (values) => chains.flatMap((periods) => brokenRows(periods, values));
}

function periodsOf(market: Supplied, orders: ReadonlyMap<Line, Expression>): Period[] {
  const { balances, levels, stock } = market;
  const byPeriod = groupBy(market.lines, (line) => line.period);
  return balances.map(({ period, uses }, at) => {
    const closing = at === balances.length - 1 ? (stock?.closing ?? 0) : 0;
    const deliveries = (byPeriod.get(period) ?? []).flatMap((line) => {
      const order = line.placed ?? orders.get(line);
      return order && !order.isConstant ? [{ quantity: line.quantity.value, order }] : [];
    });
    return {
      deliveries,
      uses: [...uses, { value: new Expression(closing), least: closing, most: closing }],
      left: required(levels[at]).minus(closing),
    };
  });
}

/** For each last period, the row that is broken most, as an expression that must be at most 0. */
function brokenRows(periods: Period[], values: Float64Array): Expression[] {
  const solved = periods.map(({ deliveries, uses, left }) => ({
    deliveries: deliveries.map((each) => ({
      ...each,
      bought: each.quantity.valueAt(values),
      placed: each.order.valueAt(values),
    })),
    uses: uses.map((use) => ({ ...use, used: use.value.valueAt(values) })),
    left,
  }));
  type Window = typeof solved;

  /** Of a window's deliveries, those that bring more than their orders could cover. */
  const uncovered = (window: Window): Window => {
    let cover = 0;
    return window
      .toReversed()
      .map((period) => {
        cover += sum(period.uses, ({ used, most }) => (used > 1e-6 * most ? most : 0));
        const deliveries = period.deliveries.filter(
          ({ bought, placed }) => bought > cover * placed,
        );
        return { ...period, deliveries };
      })
      .reverse();
  };
  const breachOf = (window: Window, row?: Expression): number => {
    const orders: Expression[] = [];
    let [breach, placed] = [0, 0];
    for (const { deliveries, uses } of window) {
      for (const delivery of deliveries) {
        breach += delivery.bought;
        placed += delivery.placed;
        orders.push(delivery.order);
        row?.add(delivery.quantity);
      }
      for (const { value, used, most } of uses) {
        breach -= Math.min(used, most * placed);
        if (used < most * placed) row?.add(value, -1);
        else if (row) for (const order of orders) row.add(order, -most);
      }
    }
    const { left } = required(window.at(-1));
    row?.add(left, -1);
    return breach - left.valueAt(values);
  };

  return solved.flatMap((_, last) => {
    const window = solved.slice(Math.max(0, last + 1 - MOST_PERIODS_AHEAD), last + 1);
    const size = sum(window, ({ uses }) => sum(uses, ({ used }) => used));
    let [worst, worstBreach]: [Window | undefined, number] = [
      undefined,
      LEAST_BREACH * size + 1e-9,
    ];
    for (const candidate of [uncovered(window), ...window.map((_, first) => window.slice(first))]) {
      const breach = breachOf(candidate);
      if (breach > worstBreach) [worst, worstBreach] = [candidate, breach];
    }
    if (!worst || size === 0) return [];
    const row = new Expression();
    breachOf(worst, row);
    return [row];
  });
}
