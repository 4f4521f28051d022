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
 * other rebate. For all its sales that is written as an adjustment, which reaches spot sales too.
 */
export function atFlatPrice(
  real: Case,
  supplier: string,
  price: number,
  sales: "all" | "contract" = "all",
): Case | null {
  const data = standInBase(real, AT_FLAT_PRICE);
  if (!data) return null;
  const isOthers = (row: { supplier: string }): boolean => row.supplier !== supplier;
  const [discounts, deals] = [data.discounts.filter(isOthers), data.deals.filter(isOthers)];
  if (sales === "contract")
    return { ...data, deals, discounts: [...discounts, { supplier, from: 0, rate: 1 - price }] };
  const index = indexOf(data);
  const terms = index.termsOf(supplier);
  const adjustment = (terms.adjustment ?? 0) + index.invoiceWeight(supplier) * (price - 1);
  const suppliers = [...data.suppliers.filter(isOthers), { ...terms, adjustment }];
  return { ...data, deals, discounts, suppliers };
}
