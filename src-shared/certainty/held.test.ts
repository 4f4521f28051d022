import { expect, test } from "vitest";
import type { Case } from "../case/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import type { Change } from "../changes/change.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import type { Plan } from "../pricing/types.ts";
import { cliffsOf } from "./cliffs.ts";
import { HeldPlan } from "./held-plan.ts";
import { heldIn } from "./held.ts";
import { describeThreshold } from "./thresholds.ts";

const fromAlder = (data: Case) => planOf(data, ["North", "Alder", 100], ["South", "Alder", 300]);
const held = (data: Case, plan: Plan, ...changes: Change[]) =>
  heldIn(withChanges(data, ...changes), new HeldPlan(data, plan));
const bought = ({ plan }: ReturnType<typeof held>) =>
  plan.purchases.map(({ supplier, period, quantity }) => [period ?? supplier, quantity]);

test("a held plan keeps its mix, and loses the tier that it no longer reaches", () => {
  const data = smallCase();
  const plan = planOf(
    data,
    ["North", "Alder", 100],
    ["South", "Alder", 240],
    ["South", "Kestrel", 60],
  );
  const half = held(data, plan, { kind: "scaleDemand", plant: "South", factor: 0.5 });
  expect(bought(half)).toEqual([
    ["Alder", 100],
    ["Alder", 120],
    ["Kestrel", 30],
  ]);
  expect(held(data, fromAlder(data), { kind: "scaleDemand", factor: 0.99 }).plan.cost).toBeCloseTo(
    3960 * 0.98,
  );
});

test("what it breaks is listed, and it is priced all the same", () => {
  const data = smallCase({
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10, capacity: 400 }],
    discounts: [],
  });
  const { plan, breaks } = held(data, fromAlder(data), { kind: "scaleDemand", factor: 1.1 });
  expect([plan.cost, breaks]).toEqual([4400, ["Alder cannot deliver that much Resin."]]);
});

test("demand that the plan never had takes the cheapest way", () => {
  const data = smallCase({
    demand: [{ plant: "South", product: "Paint", quantity: 300 }],
    plants: [{ plant: "North" }],
  });
  const more = { kind: "setDemand", plant: "North", product: "Paint", quantity: 50 } as const;
  const result = held(data, planOf(data, ["South", "Birch", 300]), more);
  expect([bought(result), result.breaks]).toEqual([
    [
      ["Birch", 300],
      ["Alder", 50],
    ],
    [],
  ]);
});

test("what is bought ahead stretches with the period that it is bought for", () => {
  const data = smallCase({
    periods: [{ period: "Jan" }, { period: "Feb" }],
    demand: ["Jan", "Feb"].map((period) => ({ product: "Resin", period, quantity: 100 })),
    recipes: [],
    discounts: [],
    stock: [{ ingredient: "Resin", opening: 40 }],
  });
  const at = { plant: "Plant", quantity: 100 };
  const plan = {
    production: ["Jan", "Feb"].map((period) => ({ ...at, product: "Resin", recipe: null, period })),
    purchases: [
      { ...at, supplier: "Alder", ingredient: "Resin", period: "Jan", quantity: 110, spot: false },
      { ...at, supplier: "Alder", ingredient: "Resin", period: "Feb", quantity: 50, spot: false },
    ],
  };
  // January's 110 are 60 for itself and half of February's need.
  const result = held(data, plan, { kind: "scaleDemand", period: "Feb", factor: 2 });
  expect([bought(result), result.breaks]).toEqual([
    [
      ["Jan", 160],
      ["Feb", 100],
    ],
    [],
  ]);
});

test("a plan on a threshold has the difference in rate at stake", () => {
  const data = smallCase();
  const { fall, atStake, suppliers } = cliffsOf(data, fromAlder(data));
  expect([fall, atStake]).toEqual([0.001, expect.closeTo(0.03 * 3996)]);
  expect(suppliers[0].thresholds.map((one) => describeThreshold(one, format))).toEqual([
    "5% from 400 t",
  ]);
});

test("a fall of more than a lot loses the tier", () => {
  const data = smallCase({
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10, multiple: 2 }],
    discounts: [{ supplier: "Alder", from: 400, rate: 0.05 }],
  });
  // 1% is 1 t at North, which drops no lot, and 3 t at South, which drops one.
  const { fall, atStake } = cliffsOf(data, fromAlder(data));
  expect([fall, atStake]).toEqual([0.01, expect.closeTo(0.05 * 3980)]);
});

test("a deal and a price break are at stake too, in the case's currency", () => {
  const data = smallCase({
    discounts: [],
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Alder", currency: "USD" }],
    deals: [{ supplier: "Alder", deal: "Bonus", basis: "spend", from: 3700, amount: 200 }],
    priceBreaks: [{ supplier: "Alder", ingredient: "Resin", from: 100, price: 9 }],
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
  });
  const plain = { ...data, priceBreaks: [], deals: [{ ...data.deals[0], from: 4000 }] };
  expect(cliffsOf(plain, fromAlder(plain))?.atStake).toBeCloseTo(100);
  const broken = { ...data, deals: [] };
  expect(cliffsOf(broken, fromAlder(broken))?.atStake).toBeCloseTo(99.9 * 0.5);
});

test.each([
  [
    "it is ordered already",
    {
      ordered: [
        { plant: "North", supplier: "Alder", ingredient: "Resin", quantity: 100 },
        { plant: "South", supplier: "Alder", ingredient: "Resin", quantity: 300 },
      ],
    },
  ],
  [
    "it comes in whole lots",
    {
      offers: [{ supplier: "Alder", ingredient: "Resin", price: 10, multiple: 20 }],
      discounts: [{ supplier: "Alder", from: 400, rate: 0.05 }],
    },
  ],
  [
    "the discount is stepped",
    {
      discounts: [
        { supplier: "Alder", from: 4000, rate: 0.05, basis: "spend", kind: "incremental" },
      ],
    },
  ],
  [
    "a margin keeps it clear",
    {
      options: { overbuy: false, surplusCost: 0, tierMargin: 0.25 },
      discounts: [{ supplier: "Alder", from: 320, rate: 0.05 }],
    },
  ],
])("nothing is at stake where %s", (_, tables) => {
  const data = smallCase(tables);
  expect(cliffsOf(data, fromAlder(data))).toBeNull();
});
