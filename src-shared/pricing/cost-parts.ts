import type { CostParts, PricedPlan } from "./types.ts";

interface CostPart {
  label: string;
  /** −1 for what is taken off the cost. */
  sign: 1 | -1;
  /** Shown also where it is 0. */
  always?: true;
}

/** Every part of a cost, in the order and by the name under which each screen and workbook shows it. */
export const COST_PARTS: Record<keyof CostParts, CostPart> = {
  contractVolume: { label: "Contract volume, before discount", sign: 1, always: true },
  discount: { label: "Discount earned", sign: -1, always: true },
  spot: { label: "Spot purchases", sign: 1 },
  freight: { label: "Freight and duty", sign: 1 },
  fixed: { label: "Suppliers' fixed costs", sign: 1 },
  surplus: { label: "Cost of unused surplus", sign: 1 },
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
