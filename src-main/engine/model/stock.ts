import type { Stock } from "#shared/case/stocks.ts";
import type { Span } from "#shared/case/reach.ts";
import { Expression } from "../program/expression.ts";
import type { Draft } from "./types.ts";

/** What enters and leaves a stock, by the position of an open period. */
interface Traffic {
  arrivals: Expression[];
  uses: Expression[];
  /** The most that is used from a period on. */
  onward: number[];
  /** What may be left after the last. */
  end: Span;
}

/**
 * The stock at the end of each open period, each unit at its holding cost:
 *
 *     level[t] = level[t − 1] + arrival[t] − use[t],      0 ≤ level[t] ≤ max
 *
 * No level can be above what is still to use after it, plus the most that may be left at the end.
 */
export function addStock(
  { program }: Draft,
  { opening, max, holdingCost }: Stock,
  { arrivals, uses, onward, end }: Traffic,
): Expression[] {
  let before = new Expression(opening);
  return arrivals.map((arrival, at) => {
    const most = Math.min(max, (onward[at + 1] ?? 0) + end.most);
    const level = program.variable("stock", most, at === arrivals.length - 1 ? end.least : 0);
    if (level.isConstant && max < Infinity) program.atMost("stock_max", level, max);
    program.equal("stock", before.plus(arrival), level.plus(uses[at] ?? 0));
    program.addCost(level, holdingCost);
    return (before = level);
  });
}
