import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { required } from "../collections.ts";
import { formatterFor } from "../format.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import { costReasons, dealReasons, makeOrBuyReasons } from "./term-reasons.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");
const DATA: Case = {
  ...emptyCase("Feed"),
  demand: [{ plant: "Mill", product: "Premix", quantity: 10 }],
  recipes: [{ product: "Premix", recipe: "Own", ingredient: "Salt", amount: 1 }],
  items: [{ ingredient: "Premix", made: true }],
  offers: [
    { supplier: "Alder", ingredient: "Premix", price: 12 },
    { supplier: "Birch", ingredient: "Salt", price: 10 },
  ],
  deals: [{ supplier: "Alder", deal: "Signing", from: 10, amount: 20 }],
  suppliers: [{ supplier: "Birch", cashDiscount: 0.02, adjustment: 0.05 }],
};
const line = { plant: "Mill", quantity: 10, spot: false };
const bought = pricePlan(DATA, {
  production: [],
  purchases: [{ ...line, supplier: "Alder", ingredient: "Premix" }],
});
const made = pricePlan(DATA, {
  production: [{ plant: "Mill", product: "Premix", recipe: "Own", quantity: 10 }],
  purchases: [{ ...line, supplier: "Birch", ingredient: "Salt" }],
});
const plans = { before: required(bought.plan), after: required(made.plan) };
const reasons = (pair: typeof plans) =>
  [dealReasons, makeOrBuyReasons, costReasons].flatMap((of) => of(pair, format));

test("deals, making or buying, and payment terms are named as reasons", () => {
  expect(reasons(plans)).toEqual([
    "Alder, Signing: €20 lost",
    "Premix: 10 t made in place of bought",
    "Your adjustments: costs €5",
    "Cash discounts taken: saves €2",
  ]);
  expect(reasons({ before: plans.after, after: plans.before }).slice(0, 2)).toEqual([
    "Alder, Signing: €20 earned",
    "Premix: 10 t bought in place of made",
  ]);
});

test("the same plan gives none", () => {
  expect(reasons({ ...plans, after: plans.before })).toEqual([]);
});
