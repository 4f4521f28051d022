import { describe, expect, test } from "vitest";
import { caseOf, quantities, solved } from "../testing/solving.ts";

const offer = (supplier: string, price: number, terms = {}) => ({
  supplier,
  ingredient: "Resin",
  price,
  ...terms,
});
const best = async (quantity: number, tables: object) => {
  const result = await solved(
    caseOf({ version: 2, demand: [{ product: "Resin", quantity }], ...tables }),
  );
  expect(result.status).toBe("optimal");
  return result;
};

test("an adjustment weighs the discount as it does the price", async () => {
  const result = await best(100, {
    offers: [offer("Alder", 10), offer("Birch", 9.7)],
    discounts: [{ supplier: "Alder", from: 100, rate: 0.2 }],
    suppliers: [{ supplier: "Alder", adjustment: 0.2 }],
  });
  expect(result).toMatchObject({ cost: expect.closeTo(960), paid: 800 });
});

describe("lots", () => {
  test("the last truck is left over where that beats a top-up", async () => {
    const offers = [offer("Alder", 10, { multiple: 25 }), offer("Birch", 15)];
    expect(quantities(await best(110, { offers }))).toEqual({ Alder: 100, Birch: 10 });
    expect(quantities(await best(120, { offers }))).toEqual({ Alder: 125, Birch: 0 });
  });

  test("a whole truck too many is overbuying", async () => {
    const tables = {
      offers: [offer("Alder", 10, { multiple: 20 })],
      discounts: [{ supplier: "Alder", from: 120, rate: 0.3 }],
    };
    expect((await best(100, tables)).cost).toBe(1000);
    expect((await best(101, tables)).cost).toBe(840);
    expect((await best(100, { ...tables, options: { overbuy: true } })).cost).toBe(840);
  });

  test("an order needs no minimum, and whole multiples come on top of it", async () => {
    const result = await best(30, {
      offers: [offer("Alder", 10, { minOrder: 100, multiple: 25 })],
      ordered: [{ supplier: "Alder", ingredient: "Resin", quantity: 7 }],
    });
    expect(quantities(result)).toEqual({ Alder: 32 });
  });

  test.each([1e-3, 1, 1e6])("stay whole in a unit %d times the size", async (unit) => {
    const result = await best(7013 * unit, {
      offers: [offer("Alder", 10 / unit, { multiple: 24 * unit }), offer("Birch", 11 / unit)],
    });
    expect(quantities(result).Alder / (24 * unit)).toBeCloseTo(292, 9);
  });
});

describe("deals", () => {
  const offers = [offer("Alder", 10), offer("Birch", 9)];
  const deal = (terms: object) => ({ supplier: "Alder", deal: "Offer", ...terms });

  test("a loyalty rebate wins just its share", async () => {
    const result = await best(100, {
      offers,
      deals: [deal({ basis: "share", from: 0.6, amount: 100 })],
    });
    expect([result.cost, quantities(result)]).toEqual([860, { Alder: 60, Birch: 40 }]);
  });

  test("a growth rebate pays only above last year's spend", async () => {
    const growth = (rate: number) => [deal({ basis: "spend", from: 600, above: 600, rate })];
    expect((await best(100, { offers, deals: growth(0.2) })).cost).toBe(900);
    expect((await best(100, { offers, deals: growth(0.3) })).cost).toBe(880);
  });

  test("a bonus above the whole spend is still proved", async () => {
    expect((await best(10, { offers, deals: [deal({ from: 5, amount: 500 })] })).cost).toBe(-405);
  });

  test("a loyalty bonus on goods that nobody needs is had for a speck of them", async () => {
    const result = await best(100, {
      offers: [...offers, offer("Alder", 10, { ingredient: "Chalk" })],
      deals: [deal({ basis: "share", counts: "Chalk", from: 0.5, amount: 100 })],
      options: { overbuy: true },
    });
    expect(result.cost).toBeCloseTo(800, 4);
  });

  test("overbuying reaches a deal", async () => {
    const deals = [deal({ from: 110, perUnit: 3 })];
    expect((await best(100, { offers, deals, options: { overbuy: true } })).cost).toBe(770);
  });
});

test("an intermediate is made as far down as that is cheaper", async () => {
  const tables = (basePrice: number) => ({
    items: ["Resin", "Base"].map((ingredient) => ({ ingredient, made: true })),
    recipes: [
      { product: "Resin", recipe: "Own", ingredient: "Base", amount: 1 },
      { product: "Base", recipe: "Own", ingredient: "Oil", amount: 1 },
    ],
    offers: [
      offer("Alder", 10),
      offer("Birch", basePrice, { ingredient: "Base" }),
      offer("Cedar", 6, { ingredient: "Oil", capacity: 30 }),
    ],
  });
  expect(quantities(await best(100, tables(8)))).toEqual({ Alder: 0, Birch: 70, Cedar: 30 });
  expect(quantities(await best(100, tables(12)))).toEqual({ Alder: 70, Birch: 0, Cedar: 30 });
});
