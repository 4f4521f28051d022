import type { Basis, Rule, ScheduleKind } from "../case/types.ts";

export interface Production {
  plant: string;
  product: string;
  /** `null` for a product that is bought as it is. */
  recipe: string | null;
  quantity: number;
}

export interface Purchase {
  plant: string;
  supplier: string;
  ingredient: string;
  quantity: number;
  spot: boolean;
}

export interface Plan {
  production: Production[];
  purchases: Purchase[];
}

export interface PricedPurchase extends Purchase {
  /** The part of `quantity` that is ordered already. The rest is still to buy. */
  ordered: number;
  /** After price breaks, before discount. */
  volume: number;
  /** After discount, with freight. */
  cost: number;
}

/** What a supplier sells, to one plant or to the company. */
export interface Business {
  /** Contract and spot. */
  quantity: number;
  /** Business volume: contract volume before discount, plus spot sales. */
  volume: number;
  share: number;
  contractQuantity: number;
  contractVolume: number;
  /** The contract volume that a discount applies to: all but orders with a price paid. */
  discountedVolume: number;
  discount: number;
  freight: number;
  /** `volume` less `discount`, plus `freight`; for the company, plus the fixed cost too. */
  cost: number;
}

export interface PlantBusiness extends Business {
  plant: string;
  /** For an incremental schedule, the average rate. */
  rate: number;
}

/** Where the plan stands on one discount schedule. */
export interface Standing {
  /** Absent for the company schedule. */
  plant?: string;
  basis: Basis;
  kind: ScheduleKind;
  /** The contract quantity or spend at which the schedule is read. */
  amount: number;
  /** The tier reached, counted from 0, or -1. */
  tier: number;
  rate: number;
}

export interface SupplierBusiness extends Business {
  supplier: string;
  fixedCost: number;
  /** All that the supplier is paid: `cost` without freight. */
  revenue: number;
  /** Every plant, in the case's order. */
  plants: PlantBusiness[];
  standings: Standing[];
}

export interface Surplus {
  plant: string;
  ingredient: string;
  quantity: number;
}

/** A limit that the plan sits exactly on. */
export interface BindingRule {
  /** The position in the case's `rules`. */
  row: number;
  /** The rule, with the names for which it binds in place of each `*`. */
  rule: Rule;
  side: "min" | "max";
}

/** `cost` is `contractVolume` less `discount`, plus the rest. */
export interface CostParts {
  contractVolume: number;
  discount: number;
  spot: number;
  freight: number;
  fixed: number;
  surplus: number;
}

export interface PricedPlan extends Plan {
  cost: number;
  parts: CostParts;
  purchases: PricedPurchase[];
  /** Every supplier, in the case's order. */
  suppliers: SupplierBusiness[];
  surplus: Surplus[];
  binding: BindingRule[];
}
