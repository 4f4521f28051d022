import type { CaseIndex } from "#shared/case/case-index.ts";
import { sum } from "#shared/collections.ts";

/** The size of a plan's cost, for scaling: each product by its cheapest recipe, at list prices. */
export function typicalCost(index: CaseIndex): number {
  const priceOf = (plant: string, ingredient: string): number =>
    index
      .openSources(plant, ingredient)
      .reduce((least, { offer }) => Math.min(least, offer.price ?? offer.spotPrice ?? 0), Infinity);
  return sum(index.demand, (row) => {
    const costs = index
      .waysToMake(row)
      .map(({ plant, recipe }) =>
        sum(recipe.parts, ([part, amount]) => amount * priceOf(plant, part)),
      );
    return costs.length > 0 ? row.quantity * Math.min(...costs) : 0;
  });
}
