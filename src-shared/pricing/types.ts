import type { StockLevel } from "../case/stocks.ts";
import type { Basis, DealBasis, Rule, ScheduleKind } from "../case/types.ts";

export type { StockLevel };

export interface Production {
  plant: string;
  product: string;
  /** `null` for a product that is bought as it is. */
  recipe: string | null;
  /** Absent in a case with no periods, here and everywhere. */
  period?: string;
  quantity: number;
}

export interface Purchase {
  plant: string;
  supplier: string;
  ingredient: string;
  period?: string;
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
  /** Where the offer has a multiple: the lots on top of what is ordered, and their size. */
  lots?: { count: number; of: number };
  discount: number;
  /** Its part of what the supplier's deals pay. */
  rebates: number;
  freight: number;
  /** After discount, deals and cash discount, with freight. */
  paid: number;
  /** `paid`, with the value of paying later and the buyer's adjustment. */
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
  /** What its deals pay. */
  rebates: number;
  /** The net invoice: `volume` less `discount` and `rebates`. */
  net: number;
  freight: number;
  /** `net` less the cash discount, plus `freight`; for the company, plus fixed and order costs. */
  paid: number;
  /** `paid`, with the value of paying later and the buyer's adjustment. */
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

/** Where the plan stands on one deal. */
export interface DealStanding {
  deal: string;
  basis: DealBasis;
  /** The quantity, spend or share at which the deal is read. Spend is in the case's currency. */
  amount: number;
  /** The tier reached, counted from 0, or -1. */
  tier: number;
  rebate: number;
}

export interface SupplierBusiness extends Business {
  supplier: string;
  fixedCost: number;
  /** For all its orders together. */
  orderCost: number;
  /** 0 unless the buyer takes it. */
  cashDiscount: number;
  /** What paying later is worth. It lowers `cost`, and not `paid`. */
  timeValue: number;
  /** The buyer's own malus or bonus. It is in `cost`, and never paid or shown to the supplier. */
  adjustment: number;
  /** All that the supplier is paid: `paid` without freight. */
  revenue: number;
  /** Every plant, in the case's order. */
  plants: PlantBusiness[];
  standings: Standing[];
  deals: DealStanding[];
}

/** What lots, orders or overbuying leave over. A stock's is left in the last period. */
export interface Surplus {
  plant: string;
  ingredient: string;
  period?: string;
  quantity: number;
}

/** How a plant comes by an intermediate. */
export interface MadeOrBought {
  plant: string;
  ingredient: string;
  period?: string;
  made: number;
  bought: number;
}

export interface AgainstToday {
  /** Last year's quantities at last year's prices. */
  spend: number;
  /** The plan's quantities at last year's prices. An item with none counts at what the plan pays. */
  atOldPrices: number;
  /** `atOldPrices` less `paid`. */
  saving: number;
}

/** A limit that the plan sits exactly on. */
export interface BindingRule {
  /** The position in the case's `rules`. */
  row: number;
  /** The rule, with the names for which it binds in place of each `*`. */
  rule: Rule;
  side: "min" | "max";
}

/**
 * `paid` is `contractVolume` and `spot`, less `discount`, `deals` and `cashDiscount`, plus `freight`,
 * `fixed`, `orders`, `holding` and `surplus`. `cost` is that less `timeValue`, plus `adjustments`.
 */
export interface CostParts {
  contractVolume: number;
  discount: number;
  spot: number;
  freight: number;
  fixed: number;
  surplus: number;
  deals: number;
  cashDiscount: number;
  orders: number;
  holding: number;
  timeValue: number;
  adjustments: number;
}

export interface PricedPlan extends Plan {
  /** What the plan minimises. */
  cost: number;
  /** The money that leaves: `cost` without adjustments and the value of time. */
  paid: number;
  /** Where today's purchases have prices. */
  againstToday?: AgainstToday;
  parts: CostParts;
  purchases: PricedPurchase[];
  /** Every supplier, in the case's order. */
  suppliers: SupplierBusiness[];
  surplus: Surplus[];
  /** One row for each stock and period. */
  stock: StockLevel[];
  intermediates: MadeOrBought[];
  binding: BindingRule[];
}
