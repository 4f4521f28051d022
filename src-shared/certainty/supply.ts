import { inPeriod } from "../case/balance.ts";
import type { CaseIndex, Recipe } from "../case/case-index.ts";
import { sum } from "../collections.ts";
import type { Production, Purchase } from "../pricing/types.ts";

export interface Place {
  plant: string;
  item: string;
  period?: string;
}

interface Way {
  row: Production | Purchase;
  /** For one unit, at list prices. */
  cost: number;
}

function cheapest(ways: Way[]): Way | undefined {
  return ways.toSorted((a, b) => a.cost - b.cost)[0];
}

function waysToMake(index: CaseIndex, { plant, item, period }: Place): Way[] {
  const costOf = ({ parts }: Recipe): number =>
    sum(
      parts,
      ([part, amount]) =>
        amount * (cheapest(waysToGet(index, { plant, item: part, period }))?.cost ?? 0),
    );
  return index.usableRecipes(plant, item, period).map((recipe) => ({
    row: { plant, product: item, recipe: recipe.name, ...inPeriod(period), quantity: 0 },
    cost: costOf(recipe),
  }));
}

function waysToGet(index: CaseIndex, place: Place): Way[] {
  const { plant, item: ingredient, period } = place;
  const bought = index
    .sourcesOf(plant, ingredient, period)
    .filter(({ closed }) => !closed)
    .flatMap(({ supplier, offer }) =>
      [offer.price, offer.spotPrice].flatMap((price, at): Way[] => {
        const row = { plant, supplier, ingredient, ...inPeriod(period), quantity: 0, spot: at > 0 };
        return price === undefined ? [] : [{ row, cost: price + (offer.freight ?? 0) }];
      }),
    );
  return index.isMade(ingredient) ? [...bought, ...waysToMake(index, place)] : bought;
}

/** Where a plan has no mix to keep: the cheapest way at list prices, at any of the places. */
export function cheapestSupply(
  index: CaseIndex,
  places: Place[],
  kind: "product" | "ingredient",
): Production | Purchase | undefined {
  const waysOf = kind === "product" ? waysToMake : waysToGet;
  return cheapest(places.flatMap((place) => waysOf(index, place)))?.row;
}
