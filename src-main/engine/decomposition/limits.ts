import type { CaseIndex } from "#shared/case/case-index.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Rule } from "#shared/case/types.ts";
import { addTo, groupBy, required } from "#shared/collections.ts";
import { exceeds } from "#shared/pricing/tolerance.ts";
import type { Way } from "./way.ts";

/** Σ weight × the part of each way that a plan takes ≤ most. */
export interface Limit {
  weights: Map<Way, number>;
  most: number;
}

interface Item {
  way: Way;
  quantity: number;
  volume: number;
}

/** The capacities and rules that some mix of these needs' ways would break. */
export function limitsOf(index: CaseIndex, needs: Way[][]): Limit[] {
  const ways = needs.flat();
  const buys = ways.flatMap((way) =>
    way.buys.map(({ source: { plant, supplier, ingredient, offer }, spot, quantity }) => {
      const volume = quantity * ((spot ? offer.spotPrice : offer.price) ?? 0);
      return { way, plant, supplier, ingredient, offer, quantity, volume };
    }),
  );
  const runs = ways.flatMap((way) => (way.run ? { way, ...way.run, volume: 0 } : []));
  const needOf = new Map(needs.flatMap((own) => own.map((way) => [way, own] as const)));

  const limits: Limit[] = [];
  const add = (
    most: number,
    measure: "quantity" | "volume",
    ...parts: [Item[], number][]
  ): void => {
    const weights = new Map<Way, number>();
    for (const [items, factor] of parts)
      for (const item of items) addTo(weights, item.way, factor * item[measure]);
    const limit = centred({ weights, most }, needOf);
    if (limit) limits.push(limit);
  };
  const addScope = ({ measure, min = 0, max }: Rule, items: Item[], whole: Item[]): void => {
    const by = measure.startsWith("volume") || measure === "newShare" ? "volume" : "quantity";
    if (max !== undefined) add(isShare(measure) ? 0 : max, by, [items, 1], [whole, -max]);
    if (min > 0) add(isShare(measure) ? 0 : -min, by, [items, -1], [whole, min]);
  };
  for (const [{ capacity }, own] of groupBy(buys, (buy) => buy.offer))
    if (capacity !== undefined) add(capacity, "quantity", [own, 1]);
  for (const stated of index.case.rules.filter(({ off }) => !off))
    for (const { rule, items, whole } of stated.measure === "production"
      ? ruleScopes(index, stated, runs)
      : ruleScopes(index, stated, buys))
      addScope(rule, items, whole);
  return limits;
}

/**
 * The same limit with each need's median weight moved into `most`, which leaves only what the
 * choice of way changes. `null` if no mix can break it.
 */
function centred({ weights, most }: Limit, needOf: Map<Way, Way[]>): Limit | null {
  const limit: Limit = { weights: new Map(), most };
  let [greatestSum, size] = [0, 0];
  for (const ways of new Set([...weights.keys()].map((way) => required(needOf.get(way))))) {
    const sorted = ways.map((way) => weights.get(way) ?? 0).sort((a, b) => a - b);
    const median = sorted[(sorted.length - 1) >> 1] ?? 0;
    greatestSum += sorted.at(-1) ?? 0;
    size += Math.abs(median);
    limit.most -= median;
    for (const way of ways) {
      const weight = (weights.get(way) ?? 0) - median;
      if (Math.abs(weight) > 1e-12 * Math.abs(median)) limit.weights.set(way, weight);
    }
  }
  const isSafe = limit.weights.size > 0 ? greatestSum <= most : !exceeds(greatestSum, most, size);
  return isSafe ? null : limit;
}
