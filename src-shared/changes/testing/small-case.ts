import { checkCase } from "#shared/case/check-case.ts";
import { describeProblem } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { formatterFor } from "#shared/format.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";

export const format = formatterFor({ currency: "EUR", unit: "t" }, "en-US");

/** Two plants make paint from resin or from oil. Alder and Birch sell resin, Kestrel oil. */
export function smallCase(tables: Partial<Case> = {}): Case {
  const { case: data, problems } = checkCase({
    currency: "EUR",
    unit: "t",
    demand: [
      { plant: "North", product: "Paint", quantity: 100 },
      { plant: "South", product: "Paint", quantity: 300 },
    ],
    recipes: [
      { product: "Paint", recipe: "Classic", ingredient: "Resin", amount: 1 },
      { product: "Paint", recipe: "Oily", ingredient: "Oil", amount: 1 },
    ],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10, spotPrice: 12 },
      { supplier: "Birch", ingredient: "Resin", price: 11 },
      { supplier: "Kestrel", ingredient: "Oil", price: 10 },
    ],
    discounts: [
      { supplier: "Alder", from: 100, rate: 0.02 },
      { supplier: "Alder", from: 400, rate: 0.05 },
      { supplier: "Birch", plant: "North", from: 50, rate: 0.03 },
    ],
    ...tables,
  });
  if (!data) throw new Error(problems.map(describeProblem).join("\n"));
  return data;
}

type Award = [plant: string, supplier: string, quantity: number];

/** The priced plan that makes paint from what each plant buys of each supplier. */
export function planOf(data: Case, ...awards: Award[]): PricedPlan {
  const lines = awards.map(([plant, supplier, quantity]) => {
    const [recipe, ingredient] = supplier === "Kestrel" ? ["Oily", "Oil"] : ["Classic", "Resin"];
    return {
      made: { plant, product: "Paint", recipe, quantity },
      bought: { plant, supplier, ingredient, quantity, spot: false },
    };
  });
  const { plan, faults } = pricePlan(data, {
    production: lines.map((line) => line.made),
    purchases: lines.map((line) => line.bought),
  });
  if (!plan) throw new Error(faults.join("\n"));
  return plan;
}
