export type Basis = "quantity" | "spend";
export type ScheduleKind = "all-units" | "incremental";
export type Measure =
  "quantity" | "volume" | "quantityShare" | "volumeShare" | "suppliers" | "production";

export type PlantRow = { plant: string };
export type DemandRow = { plant?: string; product: string; quantity: number };
export type RecipeRow = { product: string; recipe: string; ingredient: string; amount: number };
export type OfferRow = {
  supplier: string;
  ingredient: string;
  plant?: string;
  price?: number;
  spotPrice?: number;
  capacity?: number;
  freight?: number;
};
export type DiscountRow = {
  supplier: string;
  plant?: string;
  from: number;
  rate: number;
  basis?: Basis;
  kind?: ScheduleKind;
};
export type PriceBreakRow = {
  supplier: string;
  ingredient: string;
  plant?: string;
  from: number;
  price: number;
  kind?: ScheduleKind;
};
export type SupplierRow = {
  supplier: string;
  fixedCost?: number;
  minQuantity?: number;
  excluded?: boolean;
};
export type OrderRow = {
  plant?: string;
  supplier: string;
  ingredient: string;
  quantity: number;
  price?: number;
};
export type Rule = {
  measure: Measure;
  supplier?: string;
  plant?: string;
  ingredient?: string;
  product?: string;
  recipe?: string;
  min?: number;
  max?: number;
  off?: boolean;
};

export interface Tables {
  plants: PlantRow[];
  demand: DemandRow[];
  recipes: RecipeRow[];
  offers: OfferRow[];
  discounts: DiscountRow[];
  priceBreaks: PriceBreakRow[];
  suppliers: SupplierRow[];
  ordered: OrderRow[];
  rules: Rule[];
}
export type TableName = keyof Tables;

export interface CaseOptions {
  overbuy: boolean;
  surplusCost: number;
}

export interface CaseHeader {
  version: 1;
  name: string;
  currency: string;
  unit: string;
  options: CaseOptions;
}

/** A case that has passed `checkCase`. Treat it as frozen: its index is cached by identity. */
export interface Case extends CaseHeader, Tables {}

export type Cell = string | number | boolean;
export type DraftRow = Record<string, Cell | undefined>;

/** A case as it is stored and edited: any cell may be missing or wrong. Every `Case` is one. */
export interface DraftCase extends CaseHeader, Record<TableName, DraftRow[]> {}

export type NameKind = "plant" | "product" | "recipe" | "ingredient" | "supplier";

/** In a rule's filter: each one separately. */
export const EACH = "*";
export const DEFAULT_PLANT = "Plant";

export function emptyCase(name: string): Case {
  return {
    version: 1,
    name,
    currency: "",
    unit: "",
    options: { overbuy: false, surplusCost: 0 },
    plants: [],
    demand: [],
    recipes: [],
    offers: [],
    discounts: [],
    priceBreaks: [],
    suppliers: [],
    ordered: [],
    rules: [],
  };
}
