import { balanceKey } from "#shared/case/balance.ts";
import type { CaseIndex } from "#shared/case/case-index.ts";
import { getOrAdd, sum } from "#shared/collections.ts";

/** The size of a plan's cost, for scaling: each product in its cheapest way, at list prices. */
export function typicalCost(index: CaseIndex): number {
  const cheapest = (costs: number[]): number => (costs.length > 0 ? Math.min(...costs) : 0);
  const recipeCosts = (plant: string, product: string, period?: string): number[] =>
    index
      .usableRecipes(plant, product, period)
      .map(({ parts }) => sum(parts, ([part, amount]) => amount * priceOf(plant, part, period)));
  const prices = new Map<string, number>();
  const priceOf = (plant: string, item: string, period?: string): number =>
    getOrAdd(prices, balanceKey({ plant, item, period }), () =>
      cheapest([
        ...index
          .openSources(plant, item, period)
          .map(({ offer }) => offer.price ?? offer.spotPrice ?? 0),
        ...(index.isMade(item) ? recipeCosts(plant, item, period) : []),
      ]),
    );
  return sum(index.demand, ({ plant, product, period, quantity }) => {
    const costs = (plant === undefined ? index.plants : [plant]).flatMap((at) =>
      index.isMade(product) ? priceOf(at, product, period) : recipeCosts(at, product, period),
    );
    return quantity * cheapest(costs);
  });
}
