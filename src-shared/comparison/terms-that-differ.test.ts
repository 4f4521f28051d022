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

test("a supplier's figures are in its own currency, and an exchange rate is a term", () => {
  const inDollars: Case = {
    ...base,
    currencies: [{ currency: "USD", rate: 0.9 }],
    suppliers: [{ supplier: "Birch", currency: "USD" }],
  };
  const moved = withChanges(
    inDollars,
    { kind: "setExchangeRate", currency: "USD", rate: 0.85 },
    {
      kind: "setDeal",
      supplier: "Birch",
      deal: "Signing",
      basis: "spend",
      tiers: [{ from: 500, amount: 20 }],
    },
  );
  expect(termsThatDiffer([inDollars, moved], format)).toEqual([
    { supplier: null, term: "Exchange rate of USD", texts: ["€0.90", "€0.85"] },
    {
      supplier: "Birch",
      term: "Deal “Signing”, tier 1",
      texts: [null, "a bonus of $20 from $500"],
    },
  ]);
});

test("a price rise from some period on is one row, against the price that held there", () => {
  const monthly: Case = {
    ...base,
    periods: ["Jan", "Feb", "Mar"].map((period) => ({ period })),
    demand: [{ product: "Resin", period: "Jan", quantity: 100 }],
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10, capacity: 500, freight: 1 }],
  };
  const risen = withChanges(monthly, { kind: "scalePrices", fromPeriod: "Feb", factor: 1.1 });
  expect(termsThatDiffer([monthly, risen], format)).toEqual([
    { supplier: "Alder", term: "Price of Resin in Feb to Mar", texts: ["€10", "€11"] },
  ]);
});
