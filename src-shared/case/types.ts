import type { DraftRow } from "../columns/column.ts";
import type { TermTables } from "../terms/list.ts";

export {
  EACH,
  type Cell,
  type DraftRow,
  type MainNameKind,
  type NameKind,
} from "../columns/column.ts";
export type { Measure } from "../terms/rules.ts";

/** Every row type is read from the columns that the terms declare. */
export type Tables = Omit<TermTables, "options">;
export type TableName = keyof Tables;
export type CaseOptions = TermTables["options"];
export type Row<Name extends TableName> = Tables[Name][number];

export type PlantRow = Row<"plants">;
export type DemandRow = Row<"demand">;
export type RecipeRow = Row<"recipes">;
export type OfferRow = Row<"offers">;
export type DiscountRow = Row<"discounts">;
export type PriceBreakRow = Row<"priceBreaks">;
export type SupplierRow = Row<"suppliers">;
export type OrderRow = Row<"ordered">;
export type Rule = Row<"rules">;
export type CurrencyRow = Row<"currencies">;
export type ItemRow = Row<"items">;
export type DealRow = Row<"deals">;
export type StockRow = Row<"stock">;

export type Basis = NonNullable<DiscountRow["basis"]>;
export type DealBasis = NonNullable<DealRow["basis"]>;
export type ScheduleKind = NonNullable<DiscountRow["kind"]>;

/** A line of "What we buy today". Its names need not be the case's: last year's may have gone. */
export type PurchaseRow = {
  plant?: string;
  supplier: string;
  ingredient: string;
  quantity: number;
  spot?: boolean;
  /** The net, delivered price paid, in the case's currency. */
  price?: number;
};

export interface CaseHeader {
  /** 2 where the case holds anything that the first release would ignore. */
  version: 1 | 2;
  name: string;
  currency: string;
  unit: string;
  options: CaseOptions;
  /** Absent where there are none. It is set as a whole, so it is not among the tables. */
  purchasesToday?: PurchaseRow[];
}

/** A case that has passed `checkCase`. Treat it as frozen: its index is cached by identity. */
export interface Case extends CaseHeader, Tables {}

/** A case as it is stored and edited: any cell may be missing or wrong. Every `Case` is one. */
export interface DraftCase extends CaseHeader, Record<TableName, DraftRow[]> {}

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
    deals: [],
    items: [],
    currencies: [],
    periods: [],
    stock: [],
  };
}

const PARTS = Object.keys(emptyCase(""));

/** A program written for the first release builds cases without the later tables. */
export function completed<Data extends DraftCase>(data: Data): Data {
  return PARTS.every((part) => part in data) ? data : { ...emptyCase(""), ...data };
}
