import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import { formatterFor } from "../format.ts";
import { termsThatDiffer } from "./terms-that-differ.ts";

const base: Case = {
  ...emptyCase("Resin"),
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
  discounts: [{ supplier: "Alder", from: 80, rate: 0.1 }],
};
const format = formatterFor({ currency: "EUR", unit: "t" }, "en");

test("only the terms that differ are listed, and a missing case differs from none", () => {
  const matched = withChanges(base, { kind: "matchSupplier", supplier: "Birch" });
  const cheaper = withChanges(base, { kind: "scalePrices", supplier: "Alder", factor: 0.9 });
  expect(termsThatDiffer([base, null, base], format)).toEqual([]);
  expect(termsThatDiffer([base, matched, null, cheaper], format)).toEqual([
    { supplier: "Alder", term: "Price of Resin", texts: ["€10", "€10", null, "€9"] },
    { supplier: "Birch", term: "Discount, tier 1", texts: [null, "10% from 80 t", null, null] },
  ]);
});
