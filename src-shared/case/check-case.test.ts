import { expect, test } from "vitest";
import { checkCase } from "./check-case.ts";
import { describeProblem, isError } from "./problems.ts";

const sound = {
  demand: [{ plant: "North", product: "Resin", quantity: 100 }],
  offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
};
const errorsOf = (tables: object) =>
  checkCase({ ...sound, ...tables })
    .problems.filter(isError)
    .map(describeProblem);
const tier = (more: object) => ({ supplier: "Alder", from: 10, rate: 0.1, ...more });

test("blanks count as left out, and zero is a price", () => {
  const offers = [{ supplier: "Alder", ingredient: "Resin", plant: "", price: 0, capacity: null }];
  expect(checkCase({ ...sound, offers }).case?.offers).toEqual([
    { supplier: "Alder", ingredient: "Resin", price: 0 },
  ]);
});

test("every fault is reported at once, each with its table, row and column", () => {
  expect(
    errorsOf({
      demand: [...sound.demand, { product: "Resin", quantity: -5 }],
      discounts: [tier({ supplier: "Aldre" }), tier({ rate: 3 })],
    }),
  ).toEqual([
    "demand, row 2, quantity: -5 is negative.",
    expect.stringMatching(/^discounts, row 1, supplier: .*Did you mean "Alder"\?$/),
    "discounts, row 2, rate: A rate is a fraction: for 3%, write 0.03.",
  ]);
});

test.each([
  [
    "a falling rate",
    { discounts: [tier({}), tier({ from: 20, rate: 0.05 })] },
    "discounts, row 2, rate",
  ],
  [
    "two bases",
    { discounts: [tier({}), tier({ from: 20, basis: "spend" })] },
    "discounts, row 2, basis",
  ],
  [
    "a stepped discount on quantity",
    { discounts: [tier({ kind: "incremental" })] },
    "discounts, row 1, basis",
  ],
  [
    "a stepped discount beside a plant's",
    { discounts: [tier({ kind: "incremental", basis: "spend" }), tier({ plant: "North" })] },
    "discounts, row 1, kind",
  ],
  [
    "an offer with no price",
    { offers: [{ supplier: "Alder", ingredient: "Resin" }] },
    "offers, row 1, price",
  ],
  [
    "an offer made twice",
    { offers: [...sound.offers, ...sound.offers] },
    "offers, row 2, ingredient",
  ],
  ["a misspelt column", { offers: [{ ...sound.offers[0], capacty: 5 }] }, "offers, row 1, capacty"],
  [
    "a break above the price",
    { priceBreaks: [{ supplier: "Alder", ingredient: "Resin", from: 5, price: 11 }] },
    "priceBreaks, row 1, price",
  ],
  [
    "an order with no plant, of two",
    {
      plants: [{ plant: "South" }],
      ordered: [{ supplier: "Alder", ingredient: "Resin", quantity: 5 }],
    },
    "ordered, row 1, plant",
  ],
  [
    "a rule on an unknown plant",
    { rules: [{ measure: "quantity", plant: "West", max: 5 }] },
    "rules, row 1, plant",
  ],
  [
    "a share of nobody",
    { rules: [{ measure: "volumeShare", max: 0.4 }] },
    "rules, row 1, supplier",
  ],
  [
    "a least number of suppliers",
    { rules: [{ measure: "suppliers", min: 2 }] },
    "rules, row 1, min",
  ],
])("%s is refused at its cell", (_, tables, place) => {
  expect(errorsOf(tables).map((error) => error.split(":")[0])).toEqual([place]);
});

test("amounts that do not add up to 1 only warn", () => {
  const recipes = [{ product: "Resin", recipe: "R1", ingredient: "Resin", amount: 1.05 }];
  const checked = checkCase({ ...sound, recipes });
  expect(checked.case).not.toBeNull();
  expect(checked.problems).toMatchObject([{ severity: "warning", table: "recipes" }]);
});

test("a general break is held only against the plants that have no breaks of their own", () => {
  const resin = { supplier: "Alder", ingredient: "Resin" };
  const tables = (north: number, general: number) => ({
    plants: [{ plant: "South" }],
    offers: [...sound.offers, { ...resin, plant: "North", price: north }],
    priceBreaks: [
      { ...resin, from: 50, price: general },
      { ...resin, plant: "North", from: 50, price: 5 },
    ],
  });
  expect(checkCase({ ...sound, ...tables(8, 9) }).problems).toEqual([]);
  expect(errorsOf({ ...tables(8, 9), plants: [] })).toEqual([]);
  expect(errorsOf(tables(12, 11))).toEqual([
    "priceBreaks, row 1, price: Is above the offer's price of 10.",
  ]);
});

test("none of an ingredient that nobody offers leaves a recipe usable", () => {
  const line = { product: "Resin", recipe: "R1" };
  const recipes = [
    { ...line, ingredient: "Resin", amount: 1 },
    { ...line, ingredient: "Wax", amount: 0 },
  ];
  expect(checkCase({ ...sound, recipes }).problems).toEqual([]);
});
