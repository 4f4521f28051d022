import type { CaseIndex } from "#shared/case/case-index.ts";
import { greatest } from "#shared/collections.ts";
import { pricePurchases } from "#shared/pricing/price-purchases.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { Choices } from "./choices.ts";
import type { Account, Market } from "./market-types.ts";
import { picksAt, type Picks } from "./picks.ts";

/** The picks that a plan earns. It may come from another case. */
export function picksOf(
  index: CaseIndex,
  { deals }: Choices,
  market: Market,
  { purchases }: Plan,
): Picks {
  const { suppliers } = pricePurchases(index, purchases);
  const byName = new Map(suppliers.map((business) => [business.supplier, business]));
  const amountOf = ({ seller: { supplier, deal }, plant }: Account): number => {
    const business = byName.get(supplier);
    const terms = deals[deal ?? -1];
    if (terms) {
      const { tier = -1 } = business?.deals?.find((each) => each.deal === terms.deal.deal) ?? {};
      return greatest(terms.steps, (step) => (step.tier <= tier ? step.from : 0));
    }
    const own = business?.plants.find((each) => each.plant === plant);
    const bySpend = index.schedulesOf(supplier)[0]?.basis === "spend";
    return (bySpend ? own?.contractVolume : own?.contractQuantity) ?? 0;
  };
  return picksAt(market, amountOf, ({ supplier }) => (byName.get(supplier)?.quantity ?? 0) > 0);
}
