import type { CaseIndex } from "#shared/case/case-index.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor, uses } from "#shared/terms/used.ts";

/**
 * - `covered`: the search states it exactly.
 * - `loosened`: in some cases the search allows a little more than the term does. Its bound still
 *   holds, and if its best plan fails the check, the general model goes on from there.
 * - `lowered`: it is restated in other terms before the engine sees the case.
 */
export const TIER_SEARCH: Record<TermId, "covered" | "loosened" | "lowered" | "unsupported"> = {
  spotPrices: "covered",
  capacity: "covered",
  discounts: "covered",
  spendDiscounts: "covered",
  steppedDiscounts: "covered",
  priceBreaks: "covered",
  freight: "covered",
  fixedCost: "covered",
  minQuantity: "covered",
  excluded: "covered",
  orders: "loosened",
  paidOrders: "loosened",
  rules: "covered",
  shareRules: "covered",
  supplierCounts: "loosened",
  overbuy: "covered",
  surplusCost: "covered",
  currencies: "lowered",
  paymentTerms: "covered",
  adjustments: "covered",
  minOrders: "loosened",
  multiples: "unsupported",
  categoryRules: "covered",
  groupRules: "covered",
  intermediates: "covered",
  deals: "covered",
  shareDeals: "loosened",
  newShareRules: "covered",
  periods: "covered",
  orderCosts: "unsupported",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "covered",
  tierMargin: "lowered",
};

/** Shares that overbuying can move leave no bound on what is worth buying. */
const SHARES: TermId[] = ["shareRules", "newShareRules", "shareDeals"];

/** Whether the search covers the case's terms. Their figures may still rule it out. */
export function isCovered(index: CaseIndex): boolean {
  const data = index.case;
  return (
    !answersFor(data, TIER_SEARCH).includes("unsupported") &&
    !(uses(data, "overbuy") && SHARES.some((term) => uses(data, term))) &&
    index.schedules.every(({ supplier, basis }) => basis === index.schedulesOf(supplier)[0]?.basis)
  );
}
