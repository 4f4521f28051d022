import type { Case } from "../case/types.ts";
import { profitGain, salesIn, type Sales } from "../negotiation/sales.ts";
import { supplierIn } from "../pricing/business.ts";
import type { PricedPlan } from "../pricing/types.ts";

/** A supplier's business in a plan, and how far that is from another plan's. */
export interface Gain {
  share: number;
  revenue: number;
  revenueGain: number;
  /** Only given a margin. */
  profitGain?: number;
}

/** What both pages of a brief call revenue. Fixed and order costs may be the buyer's own estimates. */
export function revenueFromGoods(plan: PricedPlan, supplier: string): number {
  const { net = 0, cashDiscount = 0 } = supplierIn(plan, supplier) ?? {};
  return net - cashDiscount;
}

/** Give `today`, the terms of `now`, wherever the ask may change list prices. */
export function gainOf(
  supplier: string,
  now: PricedPlan,
  asked: PricedPlan,
  margin?: number,
  today?: Case,
): Gain {
  const salesOf = (plan: PricedPlan): Sales =>
    today ? salesIn(today, plan, supplier) : (supplierIn(plan, supplier) ?? { volume: 0, net: 0 });
  const revenue = revenueFromGoods(asked, supplier);
  return {
    share: supplierIn(asked, supplier)?.share ?? 0,
    revenue,
    revenueGain: revenue - revenueFromGoods(now, supplier),
    profitGain: margin === undefined ? undefined : profitGain(salesOf(now), salesOf(asked), margin),
  };
}
