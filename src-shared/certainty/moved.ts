import { addTo, keyOf, sum } from "../collections.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { Holding } from "./types.ts";

export function holdingsOf({ suppliers }: Pick<PricedPlan, "suppliers">): Holding[] {
  return suppliers.flatMap(({ supplier, plants }) =>
    plants.map(({ plant, volume }) => ({ supplier, plant, volume })),
  );
}

/** Half the sum, over plants and suppliers, of the change in business volume. */
export function businessMoved(from: readonly Holding[], to: readonly Holding[]): number {
  const changes = new Map<string, number>();
  for (const { supplier, plant, volume } of from) addTo(changes, keyOf(supplier, plant), -volume);
  for (const { supplier, plant, volume } of to) addTo(changes, keyOf(supplier, plant), volume);
  return sum(changes.values(), Math.abs) / 2;
}
