import { indexOf } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import type { Case } from "../case/types.ts";
import { sum } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { PricedPlan } from "../pricing/types.ts";

/** What a plan means to one supplier, in the case's currency. */
export interface Sales {
  /** Business volume at today's list prices, so that a lower price does not pass for fewer goods. */
  volume: number;
  /** The net invoice. It has no fixed cost or adjustment, which are the buyer's own figures. */
  net: number;
}

/** `today` has the terms that the negotiation starts from, and `plan` may be priced on others. */
export function salesIn(today: Case, plan: PricedPlan, supplier: string): Sales {
  const own = plan.purchases.filter((purchase) => purchase.supplier === supplier);
  const { purchases, unpriced } = pricePurchases(indexOf(lowered(today)), own);
  const newlyOffered = own.filter((purchase) => unpriced.includes(purchase));
  return {
    volume: sum([...purchases, ...newlyOffered], ({ volume }) => volume),
    net: supplierIn(plan, supplier)?.net ?? 0,
  };
}

/** All that comes off today's list prices, as a fraction of them. */
export function discountOf({ volume, net }: Sales): number {
  return volume > 0 ? 1 - net / volume : 0;
}

/** What each unit of business volume costs the supplier. `margin` is its profit on today's invoice. */
export function costOfGoods(today: Sales, margin: number): number {
  return (1 - margin) * (1 - discountOf(today));
}

export function profitGain(today: Sales, after: Sales, margin: number): number {
  return after.net - today.net - costOfGoods(today, margin) * (after.volume - today.volume);
}

/** The margin, to a tenth of a point, at which the goods cost the supplier after a deal what they did before. */
export function marginAfter(today: Sales, after: Sales, margin: number): number {
  if (after.net <= 0) return margin;
  const left = 1 - (costOfGoods(today, margin) * after.volume) / after.net;
  return Math.min(0.99, Math.max(0, Math.round(left * 1000) / 1000));
}

/** The most discount on this volume that leaves the supplier today's profit. */
export function mostDiscount(today: Sales, margin: number, volume: number): number {
  if (volume <= 0) return margin;
  const net = today.net + costOfGoods(today, margin) * (volume - today.volume);
  return discountOf({ volume, net });
}
