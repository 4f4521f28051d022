import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { buildModel } from "./model/build.ts";
import { solve } from "./solve.ts";
import { caseOf, quantities, solved } from "./testing/solving.ts";

const resin = (quantity: number, plant?: string) => ({ plant, product: "Resin", quantity });
const offer = (supplier: string, price: number, more = {}) => ({
  supplier,
  ingredient: "Resin",
  price,
  ...more,
});
const twoBids = { demand: [resin(100)], offers: [offer("Alder", 10), offer("Birch", 11)] };
const example = (name: string) =>
  caseOf(JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), "utf8")));

describe("discounts", () => {
  test("a tier is reached at its threshold", async () => {
    const discounts = [{ supplier: "Birch", from: 100, rate: 0.2 }];
    expect(await solved(caseOf({ ...twoBids, discounts }))).toMatchObject({
      status: "optimal",
      cost: 880,
    });
  });

  test("one unit in a million short does not reach it, even through a rule", async () => {
    const result = await solved(
      caseOf({
        demand: [resin(2_000_000)],
        offers: twoBids.offers,
        discounts: [{ supplier: "Birch", from: 1_000_000, rate: 0.5 }],
        rules: [{ measure: "quantity", supplier: "Birch", max: 999_999 }],
      }),
    );
    expect(result).toMatchObject({ status: "optimal", cost: 20_000_000 });
  });

  test("each plant gets the better of its own rate and the company's", async () => {
    const result = await solved(
      caseOf({
        demand: [resin(100, "North"), resin(50, "South")],
        offers: [offer("Alder", 10)],
        discounts: [
          { supplier: "Alder", from: 150, rate: 0.1 },
          { supplier: "Alder", plant: "North", from: 100, rate: 0.2 },
          { supplier: "Alder", plant: "South", from: 10, rate: 0.05 },
        ],
      }),
    );
    expect(result.cost).toBe(800 + 450);
  });

  test("spot goods count toward no tier", async () => {
    const result = await solved(
      caseOf({
        demand: [resin(100)],
        offers: [offer("Alder", 10, { spotPrice: 9 })],
        discounts: [{ supplier: "Alder", from: 60, rate: 0.05 }],
      }),
    );
    expect(result.purchases).toMatchObject([{ spot: true, quantity: 100, cost: 900 }]);
  });

  test("overbuying reaches a tier with the cheapest goods, used or not", async () => {
    const tables = {
      demand: [resin(100)],
      offers: [offer("Alder", 10), { supplier: "Alder", ingredient: "Chalk", price: 1 }],
      discounts: [{ supplier: "Alder", from: 120, rate: 0.1 }],
    };
    expect((await solved(caseOf(tables))).cost).toBe(1000);
    const result = await solved(caseOf({ ...tables, options: { overbuy: true, surplusCost: 2 } }));
    expect(result.cost).toBeCloseTo(1020 * 0.9 + 40);
    expect(result.surplus).toEqual([{ plant: "Plant", ingredient: "Chalk", quantity: 20 }]);
  });
});

describe("further terms", () => {
  test.each([
    [
      "a stepped rebate",
      {
        discounts: [
          { supplier: "Birch", from: 500, rate: 0.25, basis: "spend", kind: "incremental" },
        ],
      },
      950,
    ],
    [
      "a price break",
      { priceBreaks: [{ supplier: "Birch", ingredient: "Resin", from: 80, price: 9 }] },
      900,
    ],
    [
      "a stepped break",
      {
        priceBreaks: [
          { supplier: "Birch", ingredient: "Resin", from: 80, price: 5, kind: "incremental" },
        ],
      },
      980,
    ],
    ["a fixed cost", { suppliers: [{ supplier: "Alder", fixedCost: 101 }] }, 1100],
    ["a minimum", { suppliers: [{ supplier: "Alder", minQuantity: 101 }] }, 1100],
    ["freight", { offers: [offer("Alder", 10, { freight: 0.5 }), offer("Birch", 11)] }, 1050],
    ["an order", { ordered: [{ supplier: "Birch", ingredient: "Resin", quantity: 30 }] }, 1030],
    [
      "an order beyond the need",
      { ordered: [{ supplier: "Birch", ingredient: "Resin", quantity: 120, price: 7 }] },
      840,
    ],
    ["a share rule", { rules: [{ measure: "quantityShare", supplier: "*", max: 0.6 }] }, 1040],
    [
      "a rule that is off",
      { rules: [{ measure: "quantity", supplier: "Alder", max: 0, off: true }] },
      1000,
    ],
  ])("%s", async (_, terms, cost) => {
    expect((await solved(caseOf({ ...twoBids, ...terms }))).cost).toBeCloseTo(cost);
  });

  test("a product with no plant fills the cheaper plant first", async () => {
    const result = await solved(
      caseOf({
        plants: [{ plant: "North" }, { plant: "South" }],
        demand: [resin(100)],
        offers: [offer("Alder", 10), offer("Alder", 8, { plant: "South" })],
        rules: [{ measure: "production", plant: "South", max: 70 }],
      }),
    );
    expect(result.cost).toBe(70 * 8 + 30 * 10);
    expect(result.binding).toMatchObject([{ row: 0, side: "max" }]);
  });

  test("a case without them has no binaries", () => {
    const { program, switches } = buildModel(indexOf(caseOf(twoBids)));
    expect([program.columns.length, program.rows.length, switches.length]).toEqual([2, 1, 0]);
  });
});

describe("a steady diff", () => {
  const twins = caseOf({
    demand: [resin(100), { product: "Chalk", quantity: 100 }],
    offers: [
      offer("Alder", 10),
      offer("Birch", 10),
      { supplier: "Cedar", ingredient: "Chalk", price: 2 },
      { supplier: "Dogwood", ingredient: "Chalk", price: 3 },
    ],
  });
  const cheaperChalk = { kind: "scalePrices", supplier: "Dogwood", factor: 0.5 } as const;
  const planWith = (sales: Record<string, number>) => ({
    production: twins.demand.map((row) => ({ ...row, plant: "Plant", recipe: null })),
    purchases: Object.entries({ ...sales, Cedar: 100 }).map(([supplier, quantity]) => {
      const ingredient = supplier === "Cedar" ? "Chalk" : "Resin";
      return { plant: "Plant", supplier, ingredient, quantity, spot: false };
    }),
  });

  test("keeps a split between equal prices while something else moves", async () => {
    const near = planWith({ Alder: 35, Birch: 65 });
    const result = await solved(withChanges(twins, cheaperChalk), { near });
    expect(quantities(result)).toEqual({ Alder: 35, Birch: 65, Cedar: 0, Dogwood: 100 });
  });

  test.each(["Alder", "Birch"])("keeps %s, of two with the same tier", async (winner) => {
    const discounts = ["Alder", "Birch"].map((supplier) => ({ supplier, from: 90, rate: 0.1 }));
    const newTier = {
      kind: "setSchedule",
      supplier: "Dogwood",
      tiers: [{ from: 50, rate: 0.5 }],
    } as const;
    const result = await solved(withChanges({ ...twins, discounts }, newTier), {
      near: planWith({ [winner]: 100 }),
    });
    expect(quantities(result)).toMatchObject({ [winner]: 100, Dogwood: 100 });
  });
});

describe("the examples", () => {
  test("Kestrel wins nothing until it matches, and then a few percent of North", async () => {
    const kestrel = (result) => result.suppliers.find(({ supplier }) => supplier === "Kestrel");
    const data = example("coatings");
    const before = await solved(data);
    const after = await solved(withChanges(data, { kind: "matchSupplier", supplier: "Kestrel" }), {
      near: before,
    });
    expect(kestrel(before).share).toBe(0);
    expect(kestrel(after).plants[0].share).toBeGreaterThan(0.03);
    expect(kestrel(after).plants[0].share).toBeLessThan(0.09);
    expect(after.cost).toBeLessThan(before.cost);
  });

  test("a solve that is stopped at once keeps the plan it was given, unproved", async () => {
    const data = example("coatings");
    const near = await solved(data);
    const result = await solve(
      { case: data, settings: DEFAULT_SETTINGS, near },
      { shouldStop: () => true },
    );
    expect(result).toMatchObject({ status: "feasible", cost: near.cost });
    expect(result.bound).toBeLessThan(near.cost);
  });
});
