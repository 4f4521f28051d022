import { describe, expect, test } from "vitest";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { required } from "#shared/collections.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { caseOf } from "../engine/testing/solving.ts";
import { leverageTable } from "./leverage.ts";
import { planOf, ready, rowOf, solveHere } from "./testing/analysing.ts";

const about = (value: number) => expect.closeTo(value, 4);
const exactly = (value: number) => ({ value: about(value), low: about(value), proved: true });

/** Alder sells all: 1,200 less 10% is 1,080. With Birch's resin it is 950 + 200 = 1,150. */
const TABLES = {
  demand: [
    { product: "Resin", quantity: 100 },
    { product: "Wax", quantity: 10 },
  ],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Alder", ingredient: "Wax", price: 20 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
  discounts: [
    { supplier: "Alder", from: 88, rate: 0.1 },
    { supplier: "Alder", from: 115, rate: 0.2 },
  ],
};
const PAINT_RECIPES = [
  { product: "Paint", recipe: "Classic", ingredient: "Resin", amount: 1 },
  { product: "Paint", recipe: "Oily", ingredient: "Oil", amount: 1 },
];
const caseWith = (more: object = {}) => caseOf({ ...TABLES, ...more });

describe("a row", () => {
  test("of the supplier that sells everything", async () => {
    expect(await rowOf(caseWith(), "Alder")).toMatchObject({
      volume: about(1200),
      share: 1,
      captive: { volume: 200, exact: true },
      most: { volume: 1200, exact: true },
      onePoint: { saving: exactly(12) },
      match: { state: "notApplicable", reason: "No rival of Alder has a discount." },
      walkAway: { possible: false, products: ["Wax"], inPart: { extraCost: exactly(70) } },
      tiers: [
        {
          next: { from: 115, distance: about(5), worth: about(120) },
          cushion: { from: 88, amount: about(22), fraction: about(0.2), lossCost: about(120) },
        },
      ],
    });
  });

  test("of the supplier that sells nothing", async () => {
    expect(await rowOf(caseWith(), "Birch")).toMatchObject({
      captive: { volume: 0, exact: true },
      most: { volume: 950, exact: true },
      onePoint: { saving: exactly(0) },
      // 950 less 10%, and the wax at its full 200.
      match: { like: "Alder", saving: exactly(1080 - 1055), revenue: about(855) },
      walkAway: { possible: true, extraCost: exactly(0) },
    });
  });

  test("of an excluded supplier, or one at 99.5%, does not apply", async () => {
    const left = await rowOf(
      caseWith({ suppliers: [{ supplier: "Birch", excluded: true }] }),
      "Birch",
    );
    for (const figure of [left.onePoint, left.match, left.walkAway, left.overbuy])
      expect(figure.state).toBe("notApplicable");
    const free = caseWith({ discounts: [{ supplier: "Alder", from: 0, rate: 0.995 }] });
    expect((await rowOf(free, "Alder")).onePoint).toEqual({
      state: "notApplicable",
      reason: "Alder's discount would reach 100%.",
    });
  });
});

test("a rival's capacity makes volume captive, and walking away impossible", async () => {
  const data = caseOf({
    demand: [{ product: "Resin", quantity: 100 }],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", price: 12, capacity: 30 },
    ],
  });
  expect(await rowOf(data, "Alder")).toMatchObject({
    captive: { volume: about(700), exact: true },
    // 30 t move, at 2 more each.
    walkAway: {
      possible: false,
      products: [],
      inPart: { moved: about(300), kept: about(700), extraCost: exactly(60) },
    },
  });
  expect((await rowOf(data, "Birch")).most).toEqual({ volume: about(360), exact: true });
});

test("a cap on a recipe limits the most that its supplier can win", async () => {
  const data = caseOf({
    demand: [{ product: "Paint", quantity: 100 }],
    recipes: [
      { product: "Paint", recipe: "Oil", ingredient: "Oil", amount: 2 },
      { product: "Paint", recipe: "Wax", ingredient: "Wax", amount: 1 },
    ],
    offers: [
      { supplier: "Alder", ingredient: "Oil", price: 10 },
      { supplier: "Birch", ingredient: "Wax", price: 5 },
    ],
    rules: [{ measure: "production", product: "Paint", recipe: "Oil", max: 40 }],
  });
  expect((await rowOf(data, "Alder")).most).toEqual({ volume: about(800), exact: true });
});

test("walking away saves money where it lifts a minimum", async () => {
  const rules = [{ measure: "quantity", supplier: "Birch", min: 10 }];
  const { walkAway } = await rowOf(caseWith({ rules }), "Birch");
  expect(walkAway).toMatchObject({ extraCost: exactly(-10 * (9.5 - 9)) });
});

test("a company tier costs nothing to lose where the plant's own rate is higher", async () => {
  const discounts = [
    { supplier: "Alder", from: 50, rate: 0.08 },
    { supplier: "Alder", plant: "Plant", from: 100, rate: 0.1 },
  ];
  const { tiers } = await rowOf(caseWith({ discounts }), "Alder");
  expect(tiers.map(({ cushion }) => cushion?.lossCost)).toEqual([about(0), about(24)]);
});

describe("overbuying", () => {
  test("five more units of the cheapest good reach 20%, and the rebate saves the same", async () => {
    const data = caseWith();
    const overbuy = ready((await rowOf(data, "Alder")).overbuy);
    expect(overbuy).toMatchObject({
      units: about(5),
      saving: exactly(1080 - 1250 * 0.8),
      purchases: [{ ingredient: "Resin", quantity: about(5) }],
    });
    expect((await planOf(withChanges(data, ...overbuy.changes))).cost).toBeCloseTo(1000);
  });

  test("pays the surplus cost, and keeps to the rules", async () => {
    const overbuyWith = async (more: object) => (await rowOf(caseWith(more), "Alder")).overbuy;
    expect(await overbuyWith({ options: { surplusCost: 4 } })).toMatchObject({
      saving: exactly(60),
    });
    expect(await overbuyWith({ options: { surplusCost: 17 } })).toMatchObject({
      state: "notApplicable",
    });
    const rules = [{ measure: "quantity", supplier: "Alder", max: 112 }];
    expect(await overbuyWith({ rules })).toMatchObject({ state: "notApplicable" });
  });
});

test("a poor baseline gives way to a better plan, and leaves ranges that hold the truth", async () => {
  const data = caseWith();
  const dear = await planOf(caseWith({ discounts: [] }));
  const priced = required(pricePlan(data, dear).plan);
  const poor = { ...dear, ...priced, status: "feasible" as const, bound: 1075 };
  const { cost, proved, rows } = await leverageTable(solveHere, data, poor);
  expect([poor.cost, cost, proved]).toEqual([about(1150), about(1080), false]);
  expect(rows.map(({ share }) => share)).toEqual([1, 0]);
  expect(ready(required(rows[0]).onePoint).saving).toEqual({
    value: about(12),
    low: about(7),
    high: about(12),
    proved: false,
  });
});

test("the most counts a break that is above one plant's own price", async () => {
  const resin = { supplier: "Alder", ingredient: "Resin" };
  const data = caseOf({
    plants: [{ plant: "South" }],
    demand: [{ plant: "North", product: "Paint", quantity: 100 }],
    recipes: PAINT_RECIPES,
    offers: [
      { ...resin, price: 10 },
      { ...resin, plant: "North", price: 8 },
      { supplier: "Alder", ingredient: "Oil", price: 8.5 },
    ],
    priceBreaks: [{ ...resin, from: 50, price: 9 }],
  });
  expect((await rowOf(data, "Alder")).most).toEqual({ volume: about(900), exact: true });
});

test("the most leaves each rival the share that a rule promises it", async () => {
  const rules = [{ measure: "quantityShare", supplier: "*", ingredient: "Resin", min: 0.2 }];
  const data = caseOf({
    demand: [{ product: "Paint", quantity: 100 }],
    recipes: PAINT_RECIPES,
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Oil", price: 7 },
    ],
    rules,
  });
  expect((await rowOf(data, "Alder")).most).toEqual({ volume: about(800), exact: true });
});

test("the chosen supplier is worked out first, and the table is the same", async () => {
  const rivals = ["Cedar", "Damson", "Elder", "Fir", "Gorse"];
  const offers = rivals.map((supplier) => ({ supplier, ingredient: "Resin", price: 11 }));
  const data = caseWith({ offers: [...TABLES.offers, ...offers] });
  const current = await planOf(data);
  const tried: (string | undefined)[] = [];
  const noting: typeof solveHere = (question) => {
    tried.push(question.case.discounts.find(({ from }) => from === 0)?.supplier);
    return solveHere(question);
  };
  const table = await leverageTable(noting, data, current, undefined, "Gorse");
  expect(tried[0]).toBe("Gorse");
  expect(table).toEqual(await leverageTable(solveHere, data, current));
});
