import { indexOf } from "../case/case-index.ts";
import type { Case } from "../case/types.ts";
import { sum } from "../collections.ts";
import { checkBalances, checkDemand, checkSupplierLimits } from "./check-flows.ts";
import { checkRules } from "./check-rules.ts";
import { pricePurchases, type PricedPurchases } from "./price-purchases.ts";
import type { Plan, PricedPlan } from "./types.ts";

export type Pricing = { plan: PricedPlan; faults: [] } | { plan: null; faults: string[] };

/** Checks a plan against a case and prices it, with no solver. Every figure shown starts here. */
export function pricePlan(data: Case, plan: Plan): Pricing {
  const index = indexOf(data);
  const production = plan.production.filter((run) => run.quantity !== 0);
  const priced = pricePurchases(index, plan.purchases);
  const faults = priced.unpriced.map(
    ({ plant, supplier, ingredient, spot }) =>
      `${supplier} has no ${spot ? "spot" : "contract"} price for ${ingredient} at ${plant}.`,
  );
  checkDemand(index, production, faults);
  const surplus = checkBalances(index, production, priced, faults);
  checkSupplierLimits(index, priced, faults);
  const binding = checkRules(index, production, priced.purchases, faults);
  if (faults.length > 0) return { plan: null, faults };
  return { plan: totalled(data, priced, { production, surplus, binding }), faults: [] };
}

/** Adds up what priced purchases and unused goods cost. It checks nothing. */
export function totalled(
  data: Case,
  { purchases, suppliers }: PricedPurchases,
  { production, surplus, binding }: Pick<PricedPlan, "production" | "surplus" | "binding">,
): PricedPlan {
  const parts = {
    contractVolume: sum(suppliers, (business) => business.contractVolume),
    discount: sum(suppliers, (business) => business.discount),
    spot: sum(purchases, (purchase) => (purchase.spot ? purchase.volume : 0)),
    freight: sum(suppliers, (business) => business.freight),
    fixed: sum(suppliers, (business) => business.fixedCost),
    surplus: data.options.surplusCost * sum(surplus, (left) => left.quantity),
  };
  const cost = sum(suppliers, (business) => business.cost) + parts.surplus;
  return { cost, parts, production, purchases, suppliers, surplus, binding };
}
