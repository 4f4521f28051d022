import { expect, test } from "vitest";
import { caseOf } from "../engine/testing/solving.ts";
import { rowOf } from "./testing/analysing.ts";

const about = (value: number) => expect.closeTo(value, 4);
const RESIN = {
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 12 },
  ],
};

test("limits are in the case's currency, and an adjustment is in a saving but in no revenue", async () => {
  const data = caseOf({
    ...RESIN,
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Alder", currency: "USD", adjustment: 0.1 }],
  });
  expect(await rowOf(data, "Alder")).toMatchObject({
    revenue: about(500),
    most: { volume: about(500), exact: true },
    onePoint: { saving: { value: about(5.5) }, revenue: about(495) },
    walkAway: { extraCost: { value: about(650) } },
  });
});

test("overbuying for a deal is an argument, and its rebate is worth as much to the buyer", async () => {
  const data = caseOf({
    ...RESIN,
    deals: [{ supplier: "Alder", deal: "Bonus", from: 105, amount: 80 }],
    suppliers: [{ supplier: "Alder", adjustment: 0.1 }],
  });
  expect((await rowOf(data, "Alder")).overbuy).toMatchObject({
    units: about(5),
    saving: { value: about(33), proved: true },
    rebateRate: about(0.03),
  });
});

test("overbuying says why it is not worked out for a loyalty rebate", async () => {
  const deals = [{ supplier: "Alder", deal: "Loyalty", basis: "share", from: 0.9, rate: 0.02 }];
  expect((await rowOf(caseOf({ ...RESIN, deals }), "Alder")).overbuy).toMatchObject({
    state: "notApplicable",
    reason: expect.stringContaining("loyalty rebates"),
  });
});

test("a supplier that alone sells in one period can be left where stock bridges it", async () => {
  const tables = {
    periods: [{ period: "Jan" }, { period: "Feb" }],
    demand: [{ product: "Paint", period: "Feb", quantity: 100 }],
    recipes: [{ product: "Paint", recipe: "Plain", ingredient: "Resin", amount: 1 }],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", period: "Jan", price: 12 },
    ],
  };
  expect(await rowOf(caseOf(tables), "Alder")).toMatchObject({
    captive: { volume: about(1000), exact: true },
    walkAway: { possible: false, products: ["Paint"] },
  });
  const stock = [{ product: "Paint", max: 100, holdingCost: 1 }];
  expect(await rowOf(caseOf({ ...tables, stock }), "Alder")).toMatchObject({
    captive: { volume: about(0), exact: true },
    walkAway: { possible: true, extraCost: { value: about(300) } },
  });
});
