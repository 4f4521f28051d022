import { getOrAdd, keyOf } from "../collections.ts";
import type { CaseIndex, Source } from "./case-index.ts";
import type { DemandRow } from "./types.ts";

export interface Span {
  least: number;
  most: number;
}

/** What one unit of an ingredient adds, at least and at most, to the totals that it names. */
export type UnitEffect = (plant: string, ingredient: string) => Iterable<[string, Span]>;

/**
 * The least and the most that demand can add to each of a set of totals, over every choice of
 * plant and recipe. Each demand row chooses alone, so the row's extremes add up.
 */
export function demandSpans(
  index: CaseIndex,
  effect: UnitEffect,
  leastMade: (row: DemandRow) => number = (row) => row.quantity,
): Map<string, Span> {
  const totals = new Map<string, Span>();
  const nothing = (): Span => ({ least: 0, most: 0 });
  for (const row of index.demand) {
    const ways = index.waysToMake(row);
    const extremes = new Map<string, Span & { ways: number }>();
    for (const { plant, recipe } of ways) {
      const perUnit = new Map<string, Span>();
      for (const [ingredient, amount] of recipe.parts)
        for (const [key, { least, most }] of effect(plant, ingredient)) {
          const span = getOrAdd(perUnit, key, nothing);
          span.least += amount * least;
          span.most += amount * most;
        }
      for (const [key, { least, most }] of perUnit) {
        const extreme = getOrAdd(extremes, key, () => ({ least, most, ways: 0 }));
        extreme.least = Math.min(extreme.least, least);
        extreme.most = Math.max(extreme.most, most);
        extreme.ways++;
      }
    }
    for (const [key, extreme] of extremes) {
      const total = getOrAdd(totals, key, nothing);
      if (extreme.ways === ways.length) total.least += extreme.least * leastMade(row);
      total.most += extreme.most * row.quantity;
    }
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
 * It leaves out capacities, rules, orders and overbuying.
 */
export function contractReach(
  index: CaseIndex,
  leastMade?: (row: DemandRow) => number,
): ContractReach {
  const effects = new Map<Source[], [string, Span][]>();
  const effectsAt = (plant: string, ingredient: string): [string, Span][] => {
    const open = index.openSources(plant, ingredient);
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
    (plant, ingredient) =>
      getOrAdd(effects, index.sourcesOf(plant, ingredient), () => effectsAt(plant, ingredient)),
    leastMade,
  );
  const spanOf = (key: string): Span => spans.get(key) ?? { least: 0, most: 0 };
  return (supplier, plant) => ({
    quantity: spanOf(keyOf("quantity", supplier, plant)),
    spend: spanOf(keyOf("spend", supplier, plant)),
  });
}
