import { expect, test } from "vitest";
import { checkCase } from "../case/check-case.ts";
import { pricePlan } from "./price-plan.ts";

const offers = [
  { supplier: "Alder", ingredient: "Resin", price: 10, spotPrice: 9 },
  { supplier: "Birch", ingredient: "Resin", price: 20 },
];

/** Prices `[supplier, quantity, spot?]` purchases against a demand of `wanted`. */
function priced(tables: object, bought: [string, number, boolean?][], wanted = 100) {
  const data = checkCase({
    demand: [{ product: "Resin", quantity: wanted }],
    offers,
    ...tables,
  }).case;
  return pricePlan(data, {
    production: [{ plant: "Plant", product: "Resin", recipe: null, quantity: wanted }],
    purchases: bought.map(([supplier, quantity, spot = false]) => {
      return { plant: "Plant", supplier, ingredient: "Resin", quantity, spot };
    }),
  });
}

test("a share counts contract volume before discount, and spot sales", () => {
  const discounts = [{ supplier: "Alder", from: 50, rate: 0.1 }];
  const { plan } = priced({ discounts }, [
    ["Alder", 50],
    ["Alder", 20, true],
    ["Birch", 30],
  ]);
  expect(plan.cost).toBe(450 + 180 + 600);
  expect(plan.suppliers.map(({ share }) => share)).toEqual([680 / 1280, 600 / 1280]);
});

test.each([
  [9_999_999, 0.1],
  [9_999_990, 0],
])("%i of a threshold of ten million gets the rate %d", (quantity, rate) => {
  const discounts = [{ supplier: "Alder", from: 10_000_000, rate: 0.1 }];
  const { plan } = priced({ discounts }, [["Alder", quantity]], quantity);
  expect(plan.suppliers[0].plants[0].rate).toBe(rate);
});

test("freight earns no discount and counts toward no tier", () => {
  const { plan } = priced(
    {
      offers: [{ ...offers[0], freight: 2 }],
      discounts: [
        { supplier: "Alder", from: 1000, rate: 0.1, basis: "spend" },
        { supplier: "Alder", from: 1100, rate: 0.2, basis: "spend" },
      ],
    },
    [["Alder", 100]],
  );
  expect(plan.parts).toMatchObject({ contractVolume: 1000, discount: 100, freight: 200 });
});

test("an order with a price paid counts toward the tier, and keeps its price", () => {
  const { plan } = priced(
    {
      ordered: [{ supplier: "Alder", ingredient: "Resin", quantity: 40, price: 12 }],
      discounts: [{ supplier: "Alder", from: 100, rate: 0.5 }],
    },
    [["Alder", 100]],
  );
  expect(plan.cost).toBe(480 + 300);
  expect(plan.purchases[0].ordered).toBe(40);
});

test.each([
  [{}, [["Alder", 99]], "buys less Resin"],
  [{}, [["Alder", 101]], "buys more Resin"],
  [{ options: { overbuy: true } }, [["Alder", 101, true]], "buys more Resin"],
  [
    {
      options: { overbuy: true },
      ordered: [{ supplier: "Birch", ingredient: "Resin", quantity: 80 }],
    },
    [
      ["Birch", 80],
      ["Alder", 21, true],
    ],
    "buys more Resin",
  ],
  [{}, [["Birch", 100, true]], "no spot price"],
  [
    { offers: [{ ...offers[0], capacity: 90 }] },
    [
      ["Alder", 50],
      ["Alder", 50, true],
    ],
    "cannot deliver",
  ],
  [
    { suppliers: [{ supplier: "Birch", minQuantity: 20 }] },
    [
      ["Alder", 90],
      ["Birch", 10],
    ],
    "minimum",
  ],
  [{ suppliers: [{ supplier: "Birch", excluded: true }] }, [["Birch", 100]], "excluded"],
  [
    { ordered: [{ supplier: "Birch", ingredient: "Resin", quantity: 5 }] },
    [["Alder", 100]],
    "left out",
  ],
  [
    { rules: [{ measure: "suppliers", max: 1 }] },
    [
      ["Alder", 90],
      ["Birch", 10],
    ],
    "at most 1 supplier",
  ],
])("a plan is refused: %j with %j", (tables, bought, fault) => {
  const { plan, faults } = priced(tables, bought);
  expect(plan).toBeNull();
  expect(faults.join(" ")).toContain(fault);
});
