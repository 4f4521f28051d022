import { profitOf } from "../leverage/curve.ts";
import { supplierIn } from "../pricing/business.ts";
import type { PricedPlan } from "../pricing/types.ts";

const NO_BUSINESS = { share: 0, revenue: 0, volume: 0 };

/** A supplier's business in a plan, and how far that is from another plan's. */
export interface Gain {
  share: number;
  revenue: number;
  revenueGain: number;
  /** Only given a margin. */
  profitGain?: number;
}

export function gainOf(
  supplier: string,
  now: PricedPlan,
  asked: PricedPlan,
  margin?: number,
): Gain {
  const before = supplierIn(now, supplier) ?? NO_BUSINESS;
  const after = supplierIn(asked, supplier) ?? NO_BUSINESS;
  return {
    share: after.share,
    revenue: after.revenue,
    revenueGain: after.revenue - before.revenue,
    profitGain:
      margin === undefined
        ? undefined
        : profitOf(after, before, margin) - profitOf(before, before, margin),
  };
}
