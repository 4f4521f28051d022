import type { PricedPlan } from "../pricing/types.ts";
import { profitOf } from "../leverage/curve.ts";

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
  const businessIn = (plan: PricedPlan): { share: number; revenue: number; volume: number } =>
    plan.suppliers.find((each) => each.supplier === supplier) ?? {
      share: 0,
      revenue: 0,
      volume: 0,
    };
  const [before, after] = [businessIn(now), businessIn(asked)];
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
