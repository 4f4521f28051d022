import { indexOf } from "#shared/case/case-index.ts";
import { isShare } from "#shared/case/tables.ts";
import { EACH, type Case, type Rule } from "#shared/case/types.ts";
import { withoutCells } from "#shared/terms/term.ts";

/** The first position at which `fails`, which must go on failing from there. `count` if none does. */
export function firstFailing(count: number, fails: (position: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (fails(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The case up to the end of a period, without all that later periods could still make good: the
 * closing stock, and the minimums and shares that count all periods together.
 */
export function upTo(data: Case, last: string | undefined): Case {
  const index = indexOf(data);
  const isKept = ({ period }: { period?: string }): boolean =>
    period === undefined || period === EACH || index.positionOf(period) <= index.positionOf(last);
  const soFar = (rule: Rule): Rule[] => {
    if (rule.period !== undefined || rule.measure === "stock") return [rule];
    return isShare(rule.measure) || rule.max === undefined ? [] : withoutCells([rule], "min");
  };
  return {
    ...data,
    options: { ...data.options, overbuy: true },
    periods: data.periods.filter(isKept),
    demand: data.demand.filter(isKept),
    ordered: data.ordered.filter(isKept),
    rules: data.rules.filter(isKept).flatMap(soFar),
    suppliers: withoutCells(data.suppliers, "minQuantity"),
    stock: withoutCells(data.stock, "closing"),
    // Demand names the plants, and may have none left.
    plants: index.plants.map((plant) => ({ plant })),
  };
}
