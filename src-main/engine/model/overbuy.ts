import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { highestPrice, lowestPrice } from "#shared/case/reach.ts";
import { greatest, groupBy, keyOf } from "#shared/collections.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import { answersFor, uses } from "#shared/terms/used.ts";
import { leastCostOf, leastPossibleCost } from "./floor.ts";
import { Needs } from "./needs.ts";
import { OVERBUYING, unitsFor, type Reason } from "./overbuy-reasons.ts";
import type { UseSpans } from "./production.ts";
import { shareGoals, type ShareGoals } from "./share-goals.ts";

/**
 * The contract purchases of which it may pay to buy more than is needed, each with the most that
 * could: enough to reach, alone, the furthest tier, deal, break, minimum or rule that counts it.
 * With `slack`, also those of every plan that costs at most this much more than the best.
 */
export function buyingLimits(index: CaseIndex, needs: Needs, slack?: number): Map<Source, number> {
  const data = index.case;
  if (data.options.overbuy) {
    const { limits } = limitsWithShares(index, needs, slack === undefined);
    if (slack !== undefined) addSlack(index, needs, limits, slack);
    return limits;
  }
  // Lots leave some surplus to choose, and the rule on surplus is then its only limit.
  if (!uses(data, "minOrders") && !uses(data, "multiples") && !uses(data, "stock"))
    return new Map();
  const isAnyTempting = slack !== undefined || uses(data, "shareRules") || uses(data, "shareDeals");
  const tempting = isAnyTempting
    ? contractsOf(index)
    : limitsWithoutShares(index, needs, false).keys();
  return new Map([...tempting].map((source) => [source, Infinity]));
}

/** The limits of a case that may overbuy. Any other has none. `uses` is read from the case. */
export function overbuyLimits(index: CaseIndex, uses?: UseSpans): Map<Source, number>;
export function overbuyLimits(index: CaseIndex): Map<Source, number> {
  return index.case.options.overbuy ? buyingLimits(index, new Needs(index)) : new Map();
}

/**
 * The least that a plan can cost which the model leaves out and may be the best. It is finite only
 * for overbuying under shares that overlap or come in multiples, and a bound above it is no proof.
 */
export function costBeyondLimits(index: CaseIndex): number {
  const { overbuy, surplusCost } = index.case.options;
  if (!overbuy) return Infinity;
  if (answersFor(index.case, OVERBUYING).includes("unknown")) return leastPossibleCost(index);
  const needs = new Needs(index);
  const { limits, goals, areEnough } = limitsWithShares(index, needs, true);
  if (areEnough) return Infinity;
  const least = [...goals].reduce((leastSoFar, [source, goal]) => {
    const quantity = limits.get(source) ?? 0;
    const movesNoShare = goal.quantity === 0 && lowestPrice(source) === 0;
    if (movesNoShare || (source.pool.capacity ?? Infinity) <= quantity) return leastSoFar;
    const unused = Math.max(0, quantity - needs.mostInAll(source.plant, source.ingredient));
    const cost = leastCostOf(index, source, { quantity, volume: contractVolume(source, quantity) });
    return Math.min(leastSoFar, cost + unused * surplusCost);
  }, Infinity);
  return least + leastPossibleCost(index);
}

function contractsOf(index: CaseIndex): Source[] {
  return index.allOpenSources().filter(({ offer, closed }) => offer.price !== undefined && !closed);
}

function limitsWithShares(
  index: CaseIndex,
  needs: Needs,
  onlyBestFillers: boolean,
): { limits: Map<Source, number> } & ShareGoals {
  const limits = limitsWithoutShares(index, needs, onlyBestFillers);
  const shares = shareGoals(index, needs, limits);
  for (const [source, goal] of shares.goals) {
    const limit = Math.max(limits.get(source) ?? 0, unitsFor(source, goal));
    if (limit > 0) limits.set(source, limit);
  }
  return { limits, ...shares };
}

function limitsWithoutShares(
  index: CaseIndex,
  needs: Needs,
  onlyBestFillers: boolean,
): Map<Source, number> {
  const limits = new Map<Source, number>();
  const reasons = answersFor(index.case, OVERBUYING).filter((each) => typeof each === "object");
  const kindOf = (source: Source): string =>
    keyOf(source.supplier, source.plant, ...reasons.map((each) => each.kindOf?.(index, source)));
  for (const own of groupBy(contractsOf(index), kindOf).values()) {
    const fillers = new Set(onlyBestFillers ? bestFillers(index, own, reasons) : own);
    for (const source of own) {
      const limit = greatest(reasons, ({ total, units }) =>
        Math.max(
          total && fillers.has(source) ? unitsFor(source, total(index, source)) : 0,
          units?.(index, source, needs) ?? 0,
        ),
      );
      if (limit > 0) limits.set(source, limit);
    }
  }
  return limits;
}

/**
 * Where only price tells a supplier's goods apart, the cheapest fills a quantity tier best, and
 * the dearest fills a spend tier with the fewest unused units.
 */
function bestFillers(index: CaseIndex, sources: Source[], reasons: Reason[]): Source[] {
  const kinds = groupBy(sources, (source) =>
    reasons.some((each) => each.setsApart?.(index, source)),
  );
  const plain = (kinds.get(false) ?? []).sort((a, b) => highestPrice(a) - highestPrice(b));
  const supplier = sources[0]?.supplier ?? "";
  const bySpend = [...index.schedulesOf(supplier), ...index.dealsOf(supplier)].some(
    ({ basis }) => basis === "spend",
  );
  return [...(kinds.get(true) ?? []), ...plain.slice(0, 1), ...(bySpend ? plain.slice(-1) : [])];
}

/** Beyond its limit, every unit of a source only costs. One that is free changes no figure. */
function addSlack(
  index: CaseIndex,
  needs: Needs,
  limits: Map<Source, number>,
  slack: number,
): void {
  for (const source of contractsOf(index)) {
    const unit = { quantity: 1, volume: lowestPrice(source) };
    const unitCost = leastCostOf(index, source, unit) + index.case.options.surplusCost;
    const needed = Math.max(source.ordered, needs.mostInAll(source.plant, source.ingredient));
    const lot = Math.max(source.offer.minOrder ?? 0, source.offer.multiple ?? 0);
    const limit = Math.max(limits.get(source) ?? 0, needed, lot) + (source.offer.multiple ?? 0);
    limits.set(source, limit + (unitCost > 0 ? slack / unitCost : 0));
  }
}
