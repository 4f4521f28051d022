import { distinct, getOrAdd, keyOf } from "../collections.ts";
import type { TermId } from "../terms/list.ts";
import { answersFor } from "../terms/used.ts";
import { balanceKey, type BalanceKey } from "./balance.ts";
import type { CaseIndex, Recipe, Source } from "./case-index.ts";
import type { DemandRow } from "./types.ts";

export interface Span {
  least: number;
  most: number;
}

/**
 * What a term does to how much demand can need of each source. Whatever a plan buys beyond that
 * need, through orders, lots or overbuying, is not counted here.
 * - `nothing`: the need is the same, or narrower, with it.
 * - `followed`: the code below reads it.
 * - `lessens`: the code reads it for the most, and no least can be stated. This is the safe answer.
 */
const NEED: Record<TermId, "nothing" | "followed" | "lessens"> = {
  spotPrices: "followed",
  capacity: "nothing",
  discounts: "nothing",
  spendDiscounts: "nothing",
  steppedDiscounts: "nothing",
  priceBreaks: "followed",
  freight: "nothing",
  fixedCost: "nothing",
  minQuantity: "nothing",
  excluded: "followed",
  orders: "followed",
  paidOrders: "followed",
  rules: "nothing",
  shareRules: "nothing",
  supplierCounts: "nothing",
  overbuy: "nothing",
  surplusCost: "nothing",
  currencies: "nothing",
  paymentTerms: "nothing",
  adjustments: "nothing",
  minOrders: "nothing",
  multiples: "nothing",
  categoryRules: "nothing",
  groupRules: "nothing",
  intermediates: "followed",
  deals: "nothing",
  shareDeals: "nothing",
  newShareRules: "nothing",
  periods: "followed",
  orderCosts: "nothing",
  stock: "lessens",
  stockRules: "nothing",
  pastPeriods: "followed",
  tierMargin: "nothing",
};

type Effects = Iterable<[string, Span]>;

/** What one unit that is bought adds, at least and at most, to the totals that it names. */
export type UnitEffect = (plant: string, ingredient: string, period?: string) => Effects;

function addScaled(totals: Map<string, Span>, effects: Effects, least: number, most = least): void {
  for (const [key, span] of effects) {
    const total = getOrAdd(totals, key, () => ({ least: 0, most: 0 }));
    total.least += least * span.least;
    total.most += most * span.most;
  }
}

/** The extremes over several ways, of which one is taken. */
function eitherOf(ways: Map<string, Span>[]): Map<string, Span> {
  const extremes = new Map<string, Span & { ways: number }>();
  for (const way of ways)
    for (const [key, { least, most }] of way) {
      const extreme = getOrAdd(extremes, key, () => ({ least, most, ways: 0 }));
      extreme.least = Math.min(extreme.least, least);
      extreme.most = Math.max(extreme.most, most);
      extreme.ways++;
    }
  for (const extreme of extremes.values()) if (extreme.ways < ways.length) extreme.least = 0;
  return extremes;
}

/**
 * The least and the most that demand can add to each of a set of totals, over every choice of
 * plant and recipe, and of making or buying. Each demand row chooses alone, so its extremes add up.
 */
export function demandSpans(
  index: CaseIndex,
  effect: UnitEffect,
  leastMade: (row: DemandRow) => number = (row) => row.quantity,
): Map<string, Span> {
  const hasLeast = !answersFor(index.case, NEED).includes("lessens");
  // With stock, what is used in one period may be bought or made in another, so all count as one.
  const periodsFor = (period?: string): (string | undefined)[] =>
    index.stocks.length > 0 ? index.openPeriods : [period];
  const known = new Map<BalanceKey, Effects>();
  const timeless = (period?: string): string | undefined =>
    index.stocks.length > 0 ? undefined : period;

  const byRecipe = (plant: string, { parts }: Recipe, period?: string): Map<string, Span> => {
    const perUnit = new Map<string, Span>();
    for (const [part, amount] of parts) addScaled(perUnit, toHave(plant, part, period), amount);
    return perUnit;
  };
  const usable = new Map<BalanceKey, Recipe[]>();
  const toMake = (plant: string, item: string, period?: string): Map<string, Span>[] =>
    getOrAdd(usable, balanceKey({ plant, item, period: timeless(period) }), () =>
      distinct(periodsFor(period).flatMap((at) => index.usableRecipes(plant, item, at))),
    ).map((recipe) => byRecipe(plant, recipe, period));
  const toHave = (plant: string, item: string, period?: string): Effects => {
    if (index.stocks.length === 0 && !index.isMade(item)) return effect(plant, item, period);
    return getOrAdd(known, balanceKey({ plant, item, period: timeless(period) }), () => {
      const bought = periodsFor(period)
        .filter((at) => index.openSources(plant, item, at).length > 0)
        .map((at) => {
          const perUnit = new Map<string, Span>();
          addScaled(perUnit, effect(plant, item, at), 1);
          return perUnit;
        });
      return eitherOf([...bought, ...(index.isMade(item) ? toMake(plant, item, period) : [])]);
    });
  };

  const totals = new Map<string, Span>();
  for (const row of index.demand) {
    const { plant, product, period, quantity } = row;
    const plants = plant === undefined ? index.plants : [plant];
    const effects =
      plant !== undefined && index.isMade(product)
        ? toHave(plant, product, period)
        : eitherOf(plants.flatMap((at) => toMake(at, product, period)));
    addScaled(totals, effects, hasLeast ? leastMade(row) : 0, quantity);
  }
  for (const { plant, item, kind, closing } of index.stocks) {
    const effects = kind === "product" ? eitherOf(toMake(plant, item)) : toHave(plant, item);
    addScaled(totals, effects, 0, closing);
  }
  return totals;
}

/** The dearest contract price that a source can charge. */
export function highestPrice({ offer, breaks }: Source): number {
  return Math.max(offer.price ?? 0, breaks[0]?.price ?? 0);
}

/** The dearest price that a source can charge, on contract or spot. */
export function dearestPrice(source: Source): number {
  return Math.max(highestPrice(source), source.offer.spotPrice ?? 0);
}

export function lowestPrice({ offer, breaks }: Source): number {
  return Math.min(offer.price ?? 0, breaks.at(-1)?.price ?? Infinity);
}

export type ContractReach = (supplier: string, plant?: string) => { quantity: Span; spend: Span };

/**
 * How much recipes can use of each supplier's contract goods, for a plant or the company.
 * It leaves out capacities, rules, lots, overbuying, and orders in the periods still open.
 */
export function contractReach(
  index: CaseIndex,
  leastMade?: (row: DemandRow) => number,
): ContractReach {
  const effects = new Map<Source[], [string, Span][]>();
  const effectsAt = (plant: string, ingredient: string, period?: string): [string, Span][] => {
    const open = index.openSources(plant, ingredient, period);
    return open.flatMap((source): [string, Span][] => {
      if (source.offer.price === undefined) return [];
      const captive = open.length === 1 && source.offer.spotPrice === undefined ? 1 : 0;
      const spend = {
        least: source.paidQuantity > 0 ? 0 : captive * lowestPrice(source),
        most: highestPrice(source),
      };
      return [plant, undefined].flatMap((scope): [string, Span][] => [
        [keyOf("quantity", source.supplier, scope), { least: captive, most: 1 }],
        [keyOf("spend", source.supplier, scope), spend],
      ]);
    });
  };
  const spans = demandSpans(
    index,
    (...at) => getOrAdd(effects, index.sourcesOf(...at), () => effectsAt(...at)),
    leastMade,
  );
  // Demand in a period that is over is gone, and what was bought for it stands in its place.
  for (const source of index.orderedSources.filter(({ period }) => index.isOver(period))) {
    const { supplier, plant, ordered, paidQuantity, paidVolume } = source;
    const spendAt = (price: number): number => paidVolume + (ordered - paidQuantity) * price;
    const spend = { least: spendAt(lowestPrice(source)), most: spendAt(highestPrice(source)) };
    const bought = [plant, undefined].flatMap((scope): [string, Span][] => [
      [keyOf("quantity", supplier, scope), { least: ordered, most: ordered }],
      [keyOf("spend", supplier, scope), spend],
    ]);
    addScaled(spans, bought, 1);
  }
  const spanOf = (key: string): Span => spans.get(key) ?? { least: 0, most: 0 };
  return (supplier, plant) => ({
    quantity: spanOf(keyOf("quantity", supplier, plant)),
    spend: spanOf(keyOf("spend", supplier, plant)),
  });
}
