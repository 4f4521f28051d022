import type { Case } from "#shared/case/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { randomCase } from "./random-case.ts";

/** Adds a term to a small case's tables, at random. */
type Generator = (data: Case) => Case;

/** `randomCase` draws this term by itself. */
const drawn: Generator = (data) => data;

/** A term with no entry here fails the test of every term. */
export const GENERATORS: Record<TermId, Generator> = {
  spotPrices: drawn,
  capacity: drawn,
  discounts: drawn,
  spendDiscounts: drawn,
  steppedDiscounts: drawn,
  priceBreaks: drawn,
  freight: drawn,
  fixedCost: drawn,
  minQuantity: drawn,
  excluded: drawn,
  orders: drawn,
  paidOrders: drawn,
  rules: drawn,
  shareRules: drawn,
  supplierCounts: drawn,
  overbuy: (data) => ({ ...data, options: { ...data.options, overbuy: true } }),
  surplusCost: (data) => ({ ...data, options: { ...data.options, overbuy: true, surplusCost: 1 } }),
  currencies: drawn,
  paymentTerms: drawn,
  adjustments: drawn,
  minOrders: drawn,
  multiples: drawn,
  categoryRules: drawn,
  groupRules: drawn,
  intermediates: drawn,
  deals: drawn,
  shareDeals: drawn,
  newShareRules: drawn,
  periods: drawn,
  orderCosts: drawn,
  stock: drawn,
  stockRules: drawn,
  pastPeriods: drawn,
  tierMargin: drawn,
};

/** A small case that mixes terms, and is likely to have this one. */
export function caseAround(term: TermId, seed: number): Case {
  return GENERATORS[term](randomCase(seed, true));
}
