import { capacity } from "./capacity.ts";
import { currencies } from "./currencies.ts";
import { deals, shareDeals } from "./deals.ts";
import { discounts, spendDiscounts, steppedDiscounts } from "./discounts.ts";
import { excluded } from "./excluded.ts";
import { fixedCost } from "./fixed-cost.ts";
import { freight } from "./freight.ts";
import { intermediates } from "./intermediates.ts";
import { categoryRules, groupRules } from "./labels.ts";
import { minOrders, multiples } from "./lots.ts";
import { minQuantity } from "./min-quantity.ts";
import { orderCosts } from "./order-cost.ts";
import { orders, paidOrders } from "./orders.ts";
import { overbuy } from "./overbuy.ts";
import { adjustments, paymentTerms } from "./payment.ts";
import { pastPeriods, periods } from "./periods.ts";
import { priceBreaks } from "./price-breaks.ts";
import { newShareRules, rules, shareRules, supplierCounts } from "./rules.ts";
import { spotPrices } from "./spot-prices.ts";
import { stock, stockRules } from "./stock.ts";
import { surplusCost } from "./surplus-cost.ts";
import type { CaseWith, Columns, Term } from "./term.ts";
import { tierMargin } from "./tier-margin.ts";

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
  currencies,
  paymentTerms,
  adjustments,
  minOrders,
  multiples,
  categoryRules,
  groupRules,
  intermediates,
  deals,
  shareDeals,
  newShareRules,
  periods,
  orderCosts,
  stock,
  stockRules,
  pastPeriods,
  tierMargin,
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
