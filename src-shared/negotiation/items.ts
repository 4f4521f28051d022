import { indexOf } from "../case/case-index.ts";
import type { Case } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { groupBy, sum } from "../collections.ts";
import type { Plan } from "../pricing/types.ts";

/** A supplier's contract price for an item, in its own currency: the lowest, where it has several. */
export interface ItemPrice {
  item: string;
  price: number;
}

export function listPrices(data: Case, supplier: string): ItemPrice[] {
  const offers = data.offers.filter((offer) => offer.supplier === supplier && offer.price);
  return [...groupBy(offers, ({ ingredient }) => ingredient)].map(([item, rows]) => ({
    item,
    price: Math.min(...rows.map(({ price = Infinity }) => price)),
  }));
}

/** The items that a supplier offers on contract and could be bought, but that mostly go to others. */
export function itemsNotWon(
  data: Case,
  plan: Pick<Plan, "purchases">,
  supplier: string,
): ItemPrice[] {
  const index = indexOf(data);
  if (index.isExcluded(supplier)) return [];
  const bought = groupBy(plan.purchases, ({ ingredient }) => ingredient);
  const needed = new Set([
    ...data.recipes.map(({ ingredient }) => ingredient),
    ...data.demand.map(({ product }) => product),
  ]);
  return listPrices(data, supplier).filter(({ item }) => {
    const purchases = bought.get(item) ?? [];
    const own = sum(purchases, (each) => (each.supplier === supplier ? each.quantity : 0));
    const isWon = own > 0 && 2 * own >= sum(purchases, ({ quantity }) => quantity);
    return !isWon && needed.has(item);
  });
}

/** Brings the price down to `target`. The item's other prices and its breaks move in step. */
export function priceCut(supplier: string, { item, price }: ItemPrice, target: number): Change {
  return { kind: "scalePrices", supplier, ingredient: item, factor: target / price };
}
