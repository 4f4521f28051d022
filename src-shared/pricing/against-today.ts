import type { Case } from "../case/types.ts";
import { groupBy, sum } from "../collections.ts";
import type { AgainstToday, PricedPurchase } from "./types.ts";

/** Last year's mean price of each ingredient that has one, weighted by quantity. */
export function lastYearsPrices({ purchasesToday = [] }: Case): Map<string, number> {
  const priced = purchasesToday.filter(
    ({ price, quantity }) => price !== undefined && quantity > 0,
  );
  return new Map(
    [...groupBy(priced, (row) => row.ingredient)].map(([ingredient, rows]) => [
      ingredient,
      sum(rows, ({ price = 0, quantity }) => price * quantity) / sum(rows, (row) => row.quantity),
    ]),
  );
}

/** `undefined` where today's purchases have no prices. */
export function againstToday(
  data: Case,
  purchases: PricedPurchase[],
  paid: number,
): AgainstToday | undefined {
  const prices = lastYearsPrices(data);
  if (prices.size === 0) return undefined;
  const spend = sum(data.purchasesToday ?? [], ({ price = 0, quantity }) => price * quantity);
  const atOldPrices = sum(purchases, (purchase) => {
    const price = prices.get(purchase.ingredient);
    return price === undefined ? purchase.paid : price * purchase.quantity;
  });
  return { spend, atOldPrices, saving: atOldPrices - paid };
}
