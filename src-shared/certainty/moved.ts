import { indexOf } from "../case/case-index.ts";
import type { Case } from "../case/types.ts";
import { addTo, getOrAdd, keyOf, sum } from "../collections.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { Holding } from "./types.ts";

export function holdingsOf({ suppliers }: Pick<PricedPlan, "suppliers">): Holding[] {
  return suppliers.flatMap(({ supplier, plants }) =>
    plants.map(({ plant, volume }) => ({ supplier, plant, volume })),
  );
}

/** A plan's business on another case's prices. What has no price there keeps its own value. */
export function holdingsOn(data: Case, plan: PricedPlan): Holding[] {
  const priced = pricePurchases(indexOf(data), plan.purchases);
  const unpriced = new Set<object>(priced.unpriced);
  const holdings = new Map<string, Holding>();
  const kept = plan.purchases.filter((line) => unpriced.has(line));
  for (const { supplier, plant, volume } of [...holdingsOf(priced), ...kept])
    getOrAdd(holdings, keyOf(supplier, plant), () => ({ supplier, plant, volume: 0 })).volume +=
      volume;
  return [...holdings.values()];
}

/** Half the sum, over plants and suppliers, of the change in business volume. */
export function businessMoved(from: readonly Holding[], to: readonly Holding[]): number {
  const changes = new Map<string, number>();
  for (const { supplier, plant, volume } of from) addTo(changes, keyOf(supplier, plant), -volume);
  for (const { supplier, plant, volume } of to) addTo(changes, keyOf(supplier, plant), volume);
  return sum(changes.values(), Math.abs) / 2;
}
