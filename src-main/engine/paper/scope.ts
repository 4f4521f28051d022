import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { listOf } from "#shared/format.ts";
import { MODEL_NAMES } from "#shared/lab/types.ts";
import type { Formulation } from "#shared/result.ts";
import type { TermId } from "#shared/terms/list.ts";
import { termsAnswering, wordsFor } from "#shared/terms/used.ts";

/** A term that is a `kind` of a refused one is refused with it, and is not named again. */
export const PAPER_MODELS: Record<TermId, "covered" | "refused" | "kind"> = {
  spotPrices: "covered",
  capacity: "covered",
  discounts: "covered",
  spendDiscounts: "refused",
  steppedDiscounts: "refused",
  priceBreaks: "refused",
  freight: "refused",
  fixedCost: "refused",
  minQuantity: "refused",
  excluded: "covered",
  orders: "refused",
  paidOrders: "kind",
  rules: "refused",
  shareRules: "kind",
  supplierCounts: "kind",
  overbuy: "covered",
  surplusCost: "covered",
  currencies: "refused",
  paymentTerms: "refused",
  adjustments: "refused",
  minOrders: "refused",
  multiples: "refused",
  categoryRules: "kind",
  groupRules: "kind",
  intermediates: "refused",
  deals: "refused",
  shareDeals: "kind",
  newShareRules: "kind",
  periods: "refused",
  orderCosts: "refused",
  stock: "refused",
  stockRules: "kind",
  pastPeriods: "kind",
  tierMargin: "refused",
};

/** Why a formulation cannot state this case, or `null` if it can. */
export function refusalOf(data: Case, formulation: Formulation): string | null {
  if (formulation === "auto") return null;
  const terms = wordsFor(termsAnswering(data, PAPER_MODELS, "refused"));
  if (formulation === "single" && indexOf(data).plants.length > 1) terms.push("several plants");
  if (terms.length === 0) return null;
  const name = formulation === "single" ? "The one-plant model" : MODEL_NAMES[formulation];
  return `${name} does not cover ${listOf(terms, terms.length)}, which this case has.`;
}
