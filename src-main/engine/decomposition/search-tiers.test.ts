import fc from "fast-check";
import { expect, test } from "vitest";
import { curveEdits } from "../../../bench/curve-edits.ts";
import { generateCase } from "../../../bench/generator.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { Budget } from "../budget.ts";
import { byTierSearch } from "../methods/tier-search.ts";
import { buildModel } from "../model/build.ts";
import { loadSolver } from "../program/highs.ts";
import { Incumbent } from "../search/incumbent.ts";
import { searchModel } from "../search/search-model.ts";
import { Workbench } from "../search/workbench.ts";
import { solve } from "../solve.ts";
import { caseOf, expectSameCost, solved } from "../testing/solving.ts";
import { marketOf } from "./market.ts";
import { choicesOf } from "./choices.ts";
import { Relaxation } from "./relaxation.ts";
import { searchSimplified } from "./simplified.ts";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);
await loadSolver();

function byGeneralModel(data) {
  const [index, budget] = [indexOf(data), new Budget()];
  const incumbent = new Incumbent(data, budget, {});
  const bench = new Workbench(index, buildModel(index), incumbent);
  searchModel(bench, { index, incumbent, budget, gap: 1e-7, starts: [] });
  bench.dispose();
  return incumbent.cost;
}

/** Mid-sized, with limits, overbuying, spend tiers, freight, shared ingredients and free choice of plant mixed in. */
function midSized(seed: number) {
  const data =
    seed % 3 === 0
      ? generateCase("tender", seed, { products: 14, suppliers: 5, topTier: 3 })
      : generateCase("flexible", seed, {
          plants: 1 + (seed % 4),
          products: 10,
          ingredients: 12,
          suppliers: 4,
          tiers: 3,
        });
  const rivals = data.offers
    .filter((_, at) => data.recipes.length > 0 && (at + seed) % 7 === 0)
    .map((offer) => ({
      ...offer,
      supplier: offer.supplier === "Supplier 0" ? "Supplier 1" : "Supplier 0",
    }));
  const price = data.offers[0].price;
  const limits = [
    [],
    [{ measure: "volumeShare", supplier: "*", max: 0.45 }],
    [{ measure: "quantity", supplier: "Supplier 2", min: data.demand[0].quantity / 3 }],
    [{ measure: "quantityShare", supplier: "Supplier 0", plant: "*", min: 0.1, max: 0.5 }],
    [],
  ];
  return caseOf({
    ...data,
    options: {
      overbuy: (seed >> 9) % 3 === 0 && ((seed >> 3) % 5) % 2 === 0,
      surplusCost: seed % 7,
    },
    rules: limits[(seed >> 3) % 5],
    plants: indexOf(data).plants.map((plant) => ({ plant })),
    demand: data.demand.map((row, at) =>
      (at + seed) % 5 === 0 ? { ...row, plant: undefined } : row,
    ),
    offers: [...data.offers, ...rivals].map((row, at) => ({
      ...row,
      capacity: (seed >> 6) % 3 === 0 && at % 5 === 0 ? 600 : undefined,
      freight: at % 4 ? undefined : row.price / 50,
    })),
    discounts: data.discounts.map((row) =>
      row.supplier === "Supplier 1" ? { ...row, basis: "spend", from: row.from * price } : row,
    ),
  });
}

test("the tier search agrees with the general model", { timeout: 4000 * numRuns }, () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const data = midSized(seed);
      const result = await solved(data, { skipExplanation: true });
      const optimum = byGeneralModel(data);
      if (optimum === Infinity) return void expect(result.status).toBe("infeasible");
      expect(result).toMatchObject({ status: "optimal", details: { model: "tier search" } });
      expectSameCost(result.cost, optimum);
      expect(result.bound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }),
    { seed: 2027, numRuns, endOnFailure: true },
  ),
);

test(
  "an earlier proof, used again after each edit, gives the cold answer",
  { timeout: 4000 * numRuns },
  () =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
        let data = midSized(seed);
        let result = await solved(data, { skipExplanation: true });
        fc.pre(result.cost !== null);
        for (let edit = 0; edit < 4; edit++) {
          const earlier = [{ case: data, plan: result, bound: result.bound }];
          [data] = curveEdits(data, 1, seed + edit);
          if (edit === 2)
            [data] = curveEdits(
              withChanges(data, { kind: "shiftRates", supplier: "Supplier 0", by: 0.02 }),
              1,
              seed,
            );
          if (edit === 3 && seed % 2)
            data = withChanges(data, { kind: "scalePrices", supplier: "Supplier 2", factor: 0.9 });
          result = await solved(data, { earlier });
          const cold = await solved(data);
          expect(result.status).toBe(cold.status);
          expectSameCost(result.cost, cold.cost);
          if (cold.cost === null) return;
          expect(result.bound).toBeLessThanOrEqual(cold.cost * (1 + 1e-9));
        }
      }),
      { seed: 2027, numRuns, endOnFailure: true },
    ),
);

test("wherever it is stopped, its bound is below the optimum and its plan above", async () => {
  const data = generateCase("flexible", 3);
  const { cost: optimum } = await solved(data);
  const statuses = [];
  for (const polls of [0, 30, 70, 100, 1e9]) {
    let left = polls;
    const result = await solve(
      { case: data, settings: DEFAULT_SETTINGS },
      { shouldStop: () => left-- <= 0 },
    );
    expect(result.bound).toBeLessThanOrEqual(optimum);
    expect(result.cost).toBeGreaterThanOrEqual(optimum * (1 - 1e-6));
    statuses.push(result.status);
  }
  expect(statuses).toEqual(["feasible", "feasible", "feasible", "feasible", "optimal"]);
});

test("a number of suppliers that does not bind leaves the case to the tier search", async () => {
  const data = generateCase("paper", 2);
  const rule = { measure: "suppliers", max: 8 } as const;
  expect(await solved(withChanges(data, { kind: "addRule", rule }))).toMatchObject({
    status: "optimal",
    cost: (await solved(data)).cost,
    details: { model: "tier search" },
  });
});

test("sixty small capacities at close prices are proved, where the tier search alone stalls", async () => {
  const suppliers = Array.from({ length: 60 }, (_, at) => `S${at}`);
  const result = await solved(
    caseOf({
      demand: [
        { plant: "North", product: "Resin", quantity: 100 },
        { plant: "South", product: "Resin", quantity: 300 },
      ],
      offers: suppliers.map((supplier, at) => ({
        supplier,
        ingredient: "Resin",
        price: 1000 + at,
        capacity: 10,
      })),
      discounts: suppliers.map((supplier, at) => ({ supplier, from: 5, rate: at / 10_000 })),
    }),
  );
  const cheapestForty = suppliers
    .slice(0, 40)
    .reduce((cost, _, at) => cost + 10 * (1000 + at) * (1 - at / 10_000), 0);
  expect(result.status).toBe("optimal");
  expectSameCost(result.cost, cheapestForty);
});

test("with multiples, the case that may overbuy instead gives a start and a bound", () => {
  const plain = generateCase("paper", 2, { products: 4, ingredients: 8, suppliers: 3, tiers: 2 });
  const data = caseOf({ ...plain, offers: plain.offers.map((row) => ({ ...row, multiple: 70 })) });
  const budget = new Budget();
  const incumbent = new Incumbent(data, budget, {});
  const found = searchSimplified({
    index: indexOf(data),
    incumbent,
    budget,
    gap: 1e-6,
    starts: [],
  });
  const least = byGeneralModel(data);
  expect(found.lead.purchases).not.toEqual([]);
  expect(incumbent.bound).toBeLessThan(least);
  expect(incumbent.bound).toBeGreaterThan(0.9 * least);
});

/** The search alone, with no general model to finish for it. */
function byTiersAlone(tables: object) {
  const data = caseOf(tables);
  const budget = new Budget();
  const incumbent = new Incumbent(data, budget, {});
  byTierSearch({ index: indexOf(data), incumbent, budget, gap: 1e-9, starts: [] });
  return { cost: incumbent.cost, isProved: incumbent.isWithin(1e-6) };
}

const RESIN = {
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9 },
  ],
};
const alder = { supplier: "Alder", ingredient: "Resin" };

test.each([
  ["an order", { ordered: [{ ...alder, quantity: 30 }] }, 300 + 630],
  ["an order beyond the need", { ordered: [{ ...alder, quantity: 120 }] }, 1200],
  ["a price break", { priceBreaks: [{ ...alder, from: 80, price: 8 }] }, 800],
  ["a fixed cost", { suppliers: [{ supplier: "Birch", fixedCost: 150 }] }, 1000],
  ["a minimum out of reach", { suppliers: [{ supplier: "Birch", minQuantity: 101 }] }, 1000],
  ["two sources", { rules: [{ measure: "quantityShare", supplier: "*", max: 0.7 }] }, 630 + 300],
  [
    "a stepped rebate",
    {
      discounts: [{ supplier: "Alder", from: 400, rate: 0.2, basis: "spend", kind: "incremental" }],
    },
    1000 - 0.2 * 600,
  ],
  [
    "a spend tier that only the price before a break reaches, beside a deal",
    {
      priceBreaks: [{ ...alder, from: 95, price: 7 }],
      discounts: [{ supplier: "Alder", from: 900, rate: 0.5, basis: "spend" }],
      deals: [{ supplier: "Alder", deal: "Bonus", from: 10, amount: 5 }],
    },
    94.999905 * 5 + 5.000095 * 9 - 5,
  ],
])("it proves a case with %s by itself", (_, terms, cost) => {
  const found = byTiersAlone({ ...RESIN, ...terms });
  expect(found.isProved).toBe(true);
  expectSameCost(found.cost, cost);
});

test("a plant's stepped tier that is within reach does not hide the one below it", () => {
  const stepped = { supplier: "Alder", plant: "Plant", basis: "spend", kind: "incremental" };
  const data = caseOf({
    demand: [...RESIN.demand, { product: "Chalk", quantity: 100 }],
    offers: [...RESIN.offers, { supplier: "Alder", ingredient: "Chalk", price: 10 }],
    discounts: [
      { ...stepped, from: 0, rate: 0.05 },
      { ...stepped, from: 1900, rate: 0.2 },
    ],
  });
  const market = marketOf(indexOf(data), choicesOf(indexOf(data)));
  const relaxation = new Relaxation(market);
  relaxation.restrictTo(new Uint8Array(market.optionCount).fill(1));
  // Chalk from Alder at 5% and Resin from Birch cost 1,850. All from Alder costs 1,885.
  expect(relaxation.evaluate(Float64Array.of(900))).toBeCloseTo(1850);
});

test("where leaving an order unused would pay, it proves nothing, and the solve ends at the true best", async () => {
  const tables = {
    demand: [...RESIN.demand, { product: "Chalk", quantity: 100 }],
    offers: [...RESIN.offers, { supplier: "Birch", ingredient: "Chalk", price: 50 }],
    ordered: [{ ...alder, quantity: 120 }],
    discounts: [{ supplier: "Birch", from: 101, rate: 0.5 }],
  };
  expect(byTiersAlone(tables).isProved).toBe(false);
  expect(await solved(caseOf(tables))).toMatchObject({ status: "optimal", cost: 1200 + 5000 });
});
