import type { CostParts, PricedPlan } from "./types.ts";

interface CostPart {
  label: string;
  /** −1 for what is taken off the cost. */
  sign: 1 | -1;
  /** Shown also where it is 0. */
  always?: true;
  /** It lies between `paid` and `cost`. */
  unpaid?: true;
}

/** Every part of a cost, in the order and by the name under which each screen and workbook shows it. */
export const COST_PARTS: Record<keyof CostParts, CostPart> = {
  contractVolume: { label: "Contract volume, before discount", sign: 1, always: true },
  discount: { label: "Discount earned", sign: -1, always: true },
  deals: { label: "Rebates from deals", sign: -1 },
  spot: { label: "Spot purchases", sign: 1 },
  cashDiscount: { label: "Cash discounts taken", sign: -1 },
  freight: { label: "Freight and duty", sign: 1 },
  fixed: { label: "Suppliers' fixed costs", sign: 1 },
  orders: { label: "Order costs", sign: 1 },
  holding: { label: "Holding stock", sign: 1 },
  surplus: { label: "Cost of unused surplus", sign: 1 },
  timeValue: { label: "Value of paying later", sign: -1, unpaid: true },
  adjustments: { label: "Your adjustments", sign: 1, unpaid: true },
};

export interface CostLine {
  part: keyof CostParts;
  label: string;
  /** One a plan, with its sign, so that a plan's lines add up to its cost. */
  amounts: (number | null)[];
}

/** The parts that any of the plans has. */
export function costLines(plans: readonly (Pick<PricedPlan, "parts"> | null)[]): CostLine[] {
  return (Object.keys(COST_PARTS) as (keyof CostParts)[]).flatMap((part) => {
    const { label, sign, always } = COST_PARTS[part];
    const amounts = plans.map((plan) => plan && (sign * plan.parts[part] || 0));
    return always || amounts.some(Boolean) ? [{ part, label, amounts }] : [];
  });
}
