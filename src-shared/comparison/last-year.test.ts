import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { required, sum } from "../collections.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { lastYearNotes, lastYearTables } from "./last-year-tables.ts";
import { againstLastYear } from "./last-year.ts";

/** Last year 60 t of Resin cost 12 and 20 t cost 8, so its mean price is 11. Wax is new, and Oil is gone. */
const DATA: Case = {
  ...emptyCase("Resin"),
  options: { overbuy: false, surplusCost: 0, costOfCapital: 0.1 },
  demand: [
    { product: "Resin", quantity: 100 },
    { product: "Wax", quantity: 10 },
  ],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10, freight: 0.5 },
    { supplier: "Birch", ingredient: "Wax", price: 5 },
  ],
  discounts: [{ supplier: "Alder", from: 80, rate: 0.1 }],
  deals: [{ supplier: "Alder", deal: "Bonus", from: 50, amount: 25 }],
  suppliers: [{ supplier: "Alder", fixedCost: 30, paymentDays: 60, adjustment: 0.03 }],
  items: [{ ingredient: "Resin", category: "Binders" }],
  purchasesToday: [
    { supplier: "Alder", ingredient: "Resin", quantity: 20, price: 8 },
    { supplier: "Cedar", ingredient: "Resin", quantity: 60, price: 12 },
    { supplier: "Cedar", ingredient: "Oil", quantity: 10, price: 2 },
    { supplier: "Cedar", ingredient: "Wax", quantity: 10 },
  ],
};

const plan: PricedPlan = required(
  pricePlan(DATA, {
    production: DATA.demand.map((row) => ({ ...row, plant: "Plant", recipe: null })),
    purchases: [
      { plant: "Plant", supplier: "Alder", ingredient: "Resin", quantity: 100, spot: false },
      { plant: "Plant", supplier: "Birch", ingredient: "Wax", quantity: 10, spot: false },
    ],
  }).plan,
);
const year = required(againstLastYear(DATA, plan));

test("the bridge leads from last year's spend to what is paid, with no adjustment or value of time", () => {
  const steps = { spend: 900, mix: 250, atOldPrices: 1150, prices: -50, rebates: -125, other: 30 };
  expect(year).toMatchObject({ ...steps, paid: 1005, saving: 145 });
  expect(year).toMatchObject(required(plan.againstToday));
});

test("an item has its old and new suppliers, and one with no old price saves nothing", () => {
  expect(year.items).toMatchObject([
    { ingredient: "Resin", saving: 175, oldSuppliers: ["Cedar", "Alder"], suppliers: ["Alder"] },
    { ingredient: "Wax", saving: 0, oldPrice: null, atOldPrices: 50 },
    { ingredient: "Oil", saving: 0, mix: -20, suppliers: [] },
  ]);
  expect(year.suppliers).toMatchObject([
    { supplier: "Alder", spend: 160, paid: 955, saving: 145 },
    { supplier: "Birch", spend: 0, paid: 50, saving: 0 },
    { supplier: "Cedar", spend: 740, paid: 0, saving: 0 },
  ]);
  expect(lastYearNotes(year, DATA).join(" ")).toMatch(/\(1 item\).*1 line with no price/);
});

test("each table adds up to the whole", () => {
  const tables = lastYearTables(year, DATA);
  expect(tables.map(({ title }) => title)).toEqual(["By item", "By category", "By supplier"]);
  for (const { rows } of tables)
    for (const key of ["spend", "mix", "prices", "rebates", "other", "paid", "saving"] as const)
      expect(sum(rows, (row) => row[key] ?? 0)).toBeCloseTo(year[key], 9);
});

test("purchases with no prices give no saving", () => {
  const purchasesToday = [{ supplier: "Cedar", ingredient: "Resin", quantity: 60 }];
  expect(againstLastYear({ ...DATA, purchasesToday }, plan)).toBeNull();
});
