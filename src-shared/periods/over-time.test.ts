import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { required } from "../collections.ts";
import { formatterFor } from "../format.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import { timingReasons } from "./brought-forward.ts";
import { runningTotals } from "./running-totals.ts";

const PERIODS = ["Q1", "Q2", "Q3"];
const format = formatterFor({ currency: "EUR", unit: "t" }, "en");

/** Alder's dollar is worth half a euro, and a tonne costs 1 to hold for a quarter. */
function planOf(demand: number[], bought: number[]) {
  const rows = (quantities: number[]) =>
    quantities.map((quantity, at) => ({ plant: "Plant", period: PERIODS[at], quantity }));
  const data: Case = {
    ...emptyCase("Sugar"),
    currency: "EUR",
    periods: PERIODS.map((period) => ({ period })),
    demand: rows(demand).map((row) => ({ ...row, product: "Sugar" })),
    offers: [{ supplier: "Alder", ingredient: "Sugar", price: 20 }],
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Alder", currency: "USD" }],
    discounts: [200, 400].map((from) => ({ supplier: "Alder", from, rate: from / 1e4 })),
    deals: [{ supplier: "Alder", deal: "Bonus", basis: "spend", from: 5000, amount: 100 }],
    stock: [{ ingredient: "Sugar", holdingCost: 1 }],
  };
  const { plan } = pricePlan(data, {
    production: rows(demand).map((row) => ({ ...row, product: "Sugar", recipe: null })),
    purchases: rows(bought)
      .filter(({ quantity }) => quantity > 0)
      .map((row) => ({ ...row, supplier: "Alder", ingredient: "Sugar", spot: false })),
  });
  return { data, plan: required(plan) };
}

const EVEN = [100, 100, 100];

test("a running total says when each tier is reached", () => {
  const { data, plan } = planOf(EVEN, EVEN);
  expect(runningTotals(data, plan)).toMatchObject([
    { totals: [100, 200, 300], tiers: [{ reachedIn: "Q2" }, { reachedIn: undefined }] },
    { deal: "Bonus", totals: [1000, 2000, 3000], tiers: [{ from: 2500, reachedIn: "Q3" }] },
  ]);
});

test("purchases brought forward are named with their holding cost, and so is the way back", () => {
  const [even, early] = [planOf(EVEN, EVEN).plan, planOf(EVEN, [250, 0, 50]).plan];
  expect(timingReasons({ before: even, after: early }, format)).toEqual([
    "Sugar: 150 t brought forward to Q1 from Q2 and Q3; holding costs €200 more",
  ]);
  expect(timingReasons({ before: early, after: even }, format)).toEqual([
    "Sugar: 150 t no longer bought ahead in Q1; holding costs €200 less",
  ]);
  expect(timingReasons({ before: even, after: even }, format)).toEqual([]);
});

test("stock that is left by lower demand was not brought forward", () => {
  const [before, after] = [planOf(EVEN, EVEN).plan, planOf([60, 140, 100], EVEN).plan];
  expect(timingReasons({ before, after }, format)).toEqual(["Sugar: holding costs €40 more"]);
});
