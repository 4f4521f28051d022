import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { caseOf, quantities, solved } from "../testing/solving.ts";
import { costBeyondLimits } from "./overbuy.ts";

const offer = (supplier: string, prices: object) => ({ supplier, ingredient: "Resin", ...prices });
const share = (supplier: string, limits: object) => ({
  measure: "quantityShare",
  supplier,
  ...limits,
});

/** All 100 units that are needed are ordered from Cedar. Every price is 10. */
const covered = (tables: object) =>
  caseOf({
    options: { overbuy: true },
    demand: [{ product: "Resin", quantity: 100 }],
    offers: ["Alder", "Birch", "Cedar"].map((supplier) => offer(supplier, { price: 10 })),
    ordered: [{ supplier: "Cedar", ingredient: "Resin", quantity: 100 }],
    ...tables,
  });

test("minimum shares that leave a tenth for an order make the whole ten times the order", async () => {
  const data = covered({ rules: [share("Alder", { min: 0.45 }), share("Birch", { min: 0.45 })] });
  const result = await solved(data);
  expect(result).toMatchObject({ status: "optimal", cost: 10_000 });
  expect(quantities(result)).toEqual({ Alder: 450, Birch: 450, Cedar: 100 });
  expect(costBeyondLimits(indexOf(data))).toBe(Infinity);
});

test("minimum shares that leave nothing fix every part", async () => {
  const rules = [share("Alder", { min: 0.95 }), share("Cedar", { min: 0.05 })];
  expect(await solved(covered({ rules }))).toMatchObject({ status: "optimal", cost: 20_000 });
});

const overlapping = [
  share("Alder", { min: 0.45 }),
  share("Birch", { measure: "volumeShare", min: 0.45 }),
];

test("under share rules that overlap, its cost rules out buying more", async () => {
  const data = covered({ rules: overlapping });
  expect(await solved(data)).toMatchObject({ status: "optimal", cost: 10_000 });
  expect(costBeyondLimits(indexOf(data))).toBeGreaterThan(10_000);
  expect(costBeyondLimits(indexOf(data))).toBeLessThan(Infinity);
});

test("under share rules that overlap, nothing rules out buying more of what is free", async () => {
  const offers = [
    offer("Alder", { price: 0 }),
    offer("Birch", { price: 10 }),
    offer("Cedar", { price: 10 }),
  ];
  const result = await solved(covered({ offers, rules: overlapping }));
  expect(result).toMatchObject({ status: "feasible", bound: 0 });
});

test("with no plan under share rules that overlap, the reasons say what was not searched", async () => {
  const rules = [...overlapping, share("Cedar", { min: 0.2 })];
  const { cost, reasons } = await solved(covered({ rules }));
  expect(cost).toBeNull();
  expect(reasons.at(-1)).toContain("were not searched");
});

test.each([
  [100, 1000 + 30 * 10],
  [120, 1000 + 20 * 4 + 10 * 10],
])("with %i needed, spot goods fill only what the orders leave", async (quantity, cost) => {
  const data = covered({
    demand: [{ product: "Resin", quantity }],
    offers: [offer("Alder", { price: 10, spotPrice: 4 }), offer("Cedar", { price: 10 })],
    rules: [{ measure: "quantity", supplier: "Alder", min: 30 }],
  });
  expect(await solved(data)).toMatchObject({ status: "optimal", cost });
});

test("shares so near 0 and 1 that the simplex method breaks down still give the plan", async () => {
  const data = covered({
    options: { overbuy: true, surplusCost: 3 },
    plants: [{ plant: "North" }],
    demand: [{ plant: "South", product: "Resin", quantity: 10 }],
    offers: [
      offer("Alder", { ingredient: "Wax", price: 11 }),
      offer("Birch", { plant: "North", price: 0 }),
      offer("Alder", { price: 10, spotPrice: 12 }),
      offer("Cedar", { ingredient: "Wax", price: 10, spotPrice: 20 }),
      offer("Cedar", { spotPrice: 9, capacity: 100 }),
    ],
    priceBreaks: [offer("Birch", { from: 20, kind: "incremental", price: 0 })],
    suppliers: [{ supplier: "Alder", fixedCost: 30, minQuantity: 20 }],
    ordered: [{ plant: "North", supplier: "Alder", ingredient: "Wax", quantity: 30 }],
    rules: [
      share("Alder", { max: 0.01 }),
      share("Alder", { plant: "North", ingredient: "*", min: 0.999 }),
    ],
  });
  // Alder's 30 are 1% of 3,000, so Cedar sells the 10 that are needed and 2,960 that are not.
  expect((await solved(data)).cost).toBeCloseTo(30 + 30 * 14 + 10 * 9 + 2960 * 13, 2);
});
