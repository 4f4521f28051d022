import { checkCase } from "#shared/case/check-case.ts";
import { describeProblem } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { pricePlan } from "../price-plan.ts";
import type { Plan, PricedPlan, Production, Purchase } from "../types.ts";

/** One plant needs 100 t of resin, which Alder sells at 10 and Birch at 11. */
export const RESIN = {
  version: 2,
  currency: "EUR",
  unit: "t",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
  ],
};

export function resinCase(tables: object = {}): Case {
  const { case: data, problems } = checkCase({ ...RESIN, ...tables });
  if (!data) throw new Error(problems.map(describeProblem).join("\n"));
  return data;
}

export function buy(supplier: string, quantity: number, more: Partial<Purchase> = {}): Purchase {
  return { plant: "Plant", supplier, ingredient: "Resin", quantity, spot: false, ...more };
}

export function make(
  product: string,
  quantity: number,
  more: Partial<Production> = {},
): Production {
  return { plant: "Plant", product, recipe: null, quantity, ...more };
}

/** Unless told otherwise, it makes each demand as it stands, with no recipe. */
function planFor(data: Case, purchases: Purchase[], production?: Production[]): Plan {
  const asDemanded = data.demand.map(({ product, quantity, ...at }) => make(product, quantity, at));
  return { purchases, production: production ?? asDemanded };
}

export function priced(data: Case, purchases: Purchase[], production?: Production[]): PricedPlan {
  const { plan, faults } = pricePlan(data, planFor(data, purchases, production));
  if (!plan) throw new Error(faults.join("\n"));
  return plan;
}

export function faultsOf(data: Case, purchases: Purchase[], production?: Production[]): string[] {
  return pricePlan(data, planFor(data, purchases, production)).faults;
}
