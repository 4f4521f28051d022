import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { standInBase, type Handlings } from "../stand-in.ts";

/** Only the supplier's own rebates go, and they decide no plan's validity. So every plan is a real one. */
export const AT_FLAT_PRICE: Handlings = {
  spotPrices: "kept",
  capacity: "kept",
  discounts: "restated",
  spendDiscounts: "restated",
  steppedDiscounts: "restated",
  priceBreaks: "kept",
  freight: "kept",
  fixedCost: "kept",
  minQuantity: "kept",
  excluded: "kept",
  orders: "kept",
  paidOrders: "kept",
  rules: "kept",
  shareRules: "kept",
  supplierCounts: "kept",
  overbuy: "kept",
  surplusCost: "kept",
  currencies: "kept",
  paymentTerms: "kept",
  adjustments: "restated",
  minOrders: "kept",
  multiples: "kept",
  categoryRules: "kept",
  groupRules: "kept",
  intermediates: "kept",
  deals: "restated",
  shareDeals: "restated",
  newShareRules: "kept",
  periods: "kept",
  pastPeriods: "kept",
  orderCosts: "kept",
  stock: "kept",
  stockRules: "kept",
  tierMargin: "kept",
};

/**
 * The case in which the supplier invoices `price` for each unit of business volume, and gives no
 * rebate. It is written as an adjustment, because that reaches spot sales and leaves volumes alone.
 */
export function atFlatPrice(real: Case, supplier: string, price: number): Case | null {
  const data = standInBase(real, AT_FLAT_PRICE);
  if (!data) return null;
  const index = indexOf(data);
  const terms = index.termsOf(supplier);
  const adjustment = (terms.adjustment ?? 0) + index.invoiceWeight(supplier) * (price - 1);
  const isOthers = (row: { supplier: string }): boolean => row.supplier !== supplier;
  return {
    ...data,
    discounts: data.discounts.filter(isOthers),
    deals: data.deals.filter(isOthers),
    suppliers: [...data.suppliers.filter(isOthers), { ...terms, adjustment }],
  };
}
