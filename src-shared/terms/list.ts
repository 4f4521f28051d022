import { capacity } from "./capacity.ts";
import { discounts, spendDiscounts, steppedDiscounts } from "./discounts.ts";
import { excluded } from "./excluded.ts";
import { fixedCost } from "./fixed-cost.ts";
import { freight } from "./freight.ts";
import { minQuantity } from "./min-quantity.ts";
import { orders, paidOrders } from "./orders.ts";
import { overbuy } from "./overbuy.ts";
import { priceBreaks } from "./price-breaks.ts";
import { rules, shareRules, supplierCounts } from "./rules.ts";
import { spotPrices } from "./spot-prices.ts";
import { surplusCost } from "./surplus-cost.ts";
import type { CaseWith, Columns, Term } from "./term.ts";

/** Every contract term. A table's columns stand in this order. */
const DECLARED = {
  spotPrices,
  capacity,
  discounts,
  spendDiscounts,
  steppedDiscounts,
  priceBreaks,
  freight,
  fixedCost,
  minQuantity,
  excluded,
  orders,
  paidOrders,
  rules,
  shareRules,
  supplierCounts,
  overbuy,
  surplusCost,
};

/** A method states what it does with each term in a `Record<TermId, …>`, so that none is forgotten. */
export type TermId = keyof typeof DECLARED;
export type AllColumns = (typeof DECLARED)[TermId]["columns"];
/** The tables and options of a `Case`. */
export type TermTables = CaseWith<AllColumns>;

export interface AnyTerm extends Omit<Term, "isUsed" | "without"> {
  columns: Columns;
  isUsed(data: TermTables): boolean;
  without(data: TermTables): Partial<TermTables>;
}

// A term copies whole rows, so the cells that its own type does not name come through.
export const TERMS = DECLARED as unknown as Record<TermId, AnyTerm>;
export const TERM_IDS = Object.keys(DECLARED) as TermId[];
