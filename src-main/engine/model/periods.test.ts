import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { caseOf, solved } from "../testing/solving.ts";
import { buildModel } from "./build.ts";

const resin = (terms: object) => ({ supplier: "Alder", ingredient: "Resin", price: 10, ...terms });
const over = (quantities: number[], tables: object) =>
  caseOf({
    version: 2,
    periods: quantities.map((_, at) => ({ period: `P${at + 1}` })),
    demand: quantities.map((quantity, at) => ({
      product: "Resin",
      period: `P${at + 1}`,
      quantity,
    })),
    offers: [resin({})],
    ...tables,
  });
const calendar = (rows) =>
  Object.fromEntries(rows.map(({ period, quantity }) => [period, quantity]));

test("a price rise is bought ahead of, as far as the warehouse allows", async () => {
  const result = await solved(
    over([10, 10, 50], {
      offers: [resin({}), resin({ period: "P3", price: 13 })],
      stock: [{ ingredient: "Resin", max: 30, holdingCost: 1 }],
    }),
  );
  expect(calendar(result.purchases)).toEqual({ P1: 10, P2: 40, P3: 20 });
  expect(result.cost).toBe(790);
});

test("an order cost joins the periods whose holding costs less", async () => {
  const result = await solved(
    over([10, 10, 100], {
      suppliers: [{ supplier: "Alder", orderCost: 50 }],
      stock: [{ ingredient: "Resin", holdingCost: 1 }],
    }),
  );
  expect(calendar(result.purchases)).toEqual({ P1: 20, P3: 100 });
  expect(result).toMatchObject({ status: "optimal", cost: 1310 });
});

test("a product is made ahead of a peak that the plant cannot meet", async () => {
  const result = await solved(
    over([10, 10, 70], {
      stock: [{ product: "Resin", opening: 5, closing: 5, holdingCost: 1 }],
      rules: [{ measure: "production", period: "*", max: 40 }],
    }),
  );
  expect(calendar(result.production)).toEqual({ P1: 10, P2: 40, P3: 40 });
});

test("what was bought in a period that is over stays, and counts toward a tier", async () => {
  const result = await solved(
    over([50, 50], {
      periods: [{ period: "P1", over: true }, { period: "P2" }],
      offers: [resin({}), resin({ supplier: "Birch", price: 9 })],
      discounts: [{ supplier: "Alder", from: 90, rate: 0.1 }],
      ordered: [{ supplier: "Alder", ingredient: "Resin", period: "P1", quantity: 40 }],
    }),
  );
  expect(result).toMatchObject({ status: "optimal", cost: 810 });
  expect(calendar(result.purchases)).toEqual({ P1: 40, P2: 50 });
});

test("ten times the periods make a model ten times the size", () => {
  const sizeAt = (count: number): number => {
    const data = over(Array(count).fill(10), {
      suppliers: [{ supplier: "Alder", orderCost: 50 }],
      stock: [{ ingredient: "Resin", holdingCost: 1 }],
      discounts: [{ supplier: "Alder", from: 90, rate: 0.1 }],
    });
    return buildModel(indexOf(data)).program.rows.flatMap((row) => row.columns).length;
  };
  expect(sizeAt(120) / sizeAt(12)).toBeLessThan(11);
});
