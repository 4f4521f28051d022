import type { FileContent } from "#shared/api/api.ts";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { caseWorkbook } from "./case-workbook.ts";

/** The optional tables stay empty: a sample limit left in by mistake would change a real plan. */
export const TEMPLATE_CASE: Case = {
  ...emptyCase("Counteroffer template"),
  currency: "EUR",
  unit: "t",
  demand: [
    { plant: "North", product: "Primer", quantity: 600 },
    { plant: "South", product: "Primer", quantity: 400 },
    { plant: "South", product: "Solvent", quantity: 100 },
  ],
  recipes: [
    { product: "Primer", recipe: "Standard", ingredient: "Resin A", amount: 0.6 },
    { product: "Primer", recipe: "Standard", ingredient: "Solvent", amount: 0.4 },
    { product: "Primer", recipe: "Alternative", ingredient: "Resin B", amount: 0.6 },
    { product: "Primer", recipe: "Alternative", ingredient: "Solvent", amount: 0.4 },
  ],
  offers: [
    { supplier: "Alder", ingredient: "Resin A", price: 1500 },
    { supplier: "Alder", ingredient: "Solvent", price: 820 },
    { supplier: "Kestrel", ingredient: "Resin B", price: 1480 },
    { supplier: "Kestrel", ingredient: "Solvent", price: 800, spotPrice: 850, capacity: 600 },
  ],
  discounts: [
    { supplier: "Alder", from: 500, rate: 0.02, basis: "quantity", kind: "all-units" },
    { supplier: "Alder", from: 1000, rate: 0.05, basis: "quantity", kind: "all-units" },
    { supplier: "Kestrel", from: 750_000, rate: 0.01, basis: "spend", kind: "all-units" },
  ],
};

export function templateWorkbook(): Promise<FileContent> {
  return caseWorkbook(TEMPLATE_CASE, [
    "The rows in Demand, Recipes, Offers and Discounts are synthetic samples. Import them as they are to try Counteroffer, or replace them with your own.",
  ]);
}
