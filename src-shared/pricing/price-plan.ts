import { during } from "../case/balance.ts";
import { indexOf } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import type { Case } from "../case/types.ts";
import { sum } from "../collections.ts";
import { againstToday } from "./against-today.ts";
import { followBalances } from "./check-balances.ts";
import { checkDemand, checkSupplierLimits } from "./check-flows.ts";
import { checkRules } from "./check-rules.ts";
import { pricePurchases, type PricedPurchases } from "./price-purchases.ts";
import type { CostParts, Plan, PricedPlan } from "./types.ts";

export type Pricing = { plan: PricedPlan; faults: [] } | { plan: null; faults: string[] };

/** Checks a plan against a case and prices it, with no solver. Every figure shown starts here. */
export function pricePlan(data: Case, plan: Plan): Pricing {
  const { plan: priced, faults } = priceAnyway(data, plan);
  return faults.length > 0 ? { plan: null, faults } : { plan: priced, faults: [] };
}

/** Prices a plan whatever it breaks. Show its figures only together with its faults. */
export function priceAnyway(quoted: Case, plan: Plan): { plan: PricedPlan; faults: string[] } {
  const data = lowered(quoted);
  const index = indexOf(data);
  const production = plan.production.filter((run) => run.quantity !== 0);
  const priced = pricePurchases(index, plan.purchases);
  const faults = priced.unpriced.map(
    ({ plant, supplier, ingredient, period, spot }) =>
      `${supplier} has no ${spot ? "spot" : "contract"} price for ${ingredient} at ${plant}${during(period)}.`,
  );
  const products = checkDemand(index, production, faults);
  const balances = followBalances(index, production, priced, faults);
  checkSupplierLimits(index, priced, faults);
  const binding = checkRules(index, production, priced.purchases, faults, balances.stock);
  const stock = index.past.levels.concat(balances.stock, products);
  return { plan: totalled(data, priced, { ...balances, production, binding, stock }), faults };
}

type Findings = Pick<PricedPlan, "production" | "surplus" | "binding"> &
  Partial<Pick<PricedPlan, "stock" | "intermediates">>;

/** Adds up what priced purchases, stock and unused goods cost. It checks nothing. */
export function totalled(
  data: Case,
  { purchases, suppliers }: PricedPurchases,
  { production, surplus, binding, stock = [], intermediates = [] }: Findings,
): PricedPlan {
  const parts: CostParts = {
    contractVolume: sum(suppliers, (business) => business.contractVolume),
    discount: sum(suppliers, (business) => business.discount),
    spot: sum(purchases, (purchase) => (purchase.spot ? purchase.volume : 0)),
    freight: sum(suppliers, (business) => business.freight),
    fixed: sum(suppliers, (business) => business.fixedCost),
    surplus: data.options.surplusCost * sum(surplus, (left) => left.quantity),
    deals: sum(suppliers, (business) => business.rebates),
    cashDiscount: sum(suppliers, (business) => business.cashDiscount),
    orders: sum(suppliers, (business) => business.orderCost),
    holding: sum(stock, (level) => level.holding),
    timeValue: sum(suppliers, (business) => business.timeValue),
    adjustments: sum(suppliers, (business) => business.adjustment),
  };
  const own = parts.surplus + parts.holding;
  const cost = sum(suppliers, (business) => business.cost) + own;
  const paid = sum(suppliers, (business) => business.paid) + own;
  const today = againstToday(data, purchases, paid);
  return {
    cost,
    paid,
    ...(today && { againstToday: today }),
    parts,
    production,
    purchases,
    suppliers,
    surplus,
    stock,
    intermediates,
    binding,
  };
}
