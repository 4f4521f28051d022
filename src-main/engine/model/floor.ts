import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { greatest, sum } from "#shared/collections.ts";

/** No unit costs less than nothing, so only bonuses can take a plan's cost below 0. */
export function leastPossibleCost(index: CaseIndex): number {
  const bonuses = sum(
    index.deals,
    ({ supplier, tiers }) => index.invoiceWeight(supplier) * greatest(tiers, (tier) => tier.amount),
  );
  return 0 - bonuses;
}

/** What a contract purchase costs with every rebate that it could earn, bonuses apart. */
export function leastCostOf(
  index: CaseIndex,
  { supplier, ingredient, offer }: Source,
  { quantity, volume }: { quantity: number; volume: number },
): number {
  const bestRate = greatest(index.schedulesOf(supplier), ({ tiers }) => tiers.at(-1)?.rate ?? 0);
  const rebates = sum(index.dealsOf(supplier), ({ paysOn, tiers }) =>
    index.covers(paysOn, ingredient)
      ? greatest(tiers, ({ rate, perUnit }) => rate * volume + perUnit * quantity)
      : 0,
  );
  const invoice = volume * (1 - bestRate) - rebates;
  return index.invoiceWeight(supplier) * invoice + quantity * (offer.freight ?? 0);
}
