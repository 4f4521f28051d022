import { describe, expect, test } from "vitest";
import { indexOf } from "../case/case-index.ts";
import { withChanges } from "../changes/apply-changes.ts";
import { buy, faultsOf, make, priced, resinCase } from "./testing/resin.ts";

const MONTHS = ["May", "June", "July"];
const alder = { supplier: "Alder", ingredient: "Resin", price: 10 };

/** 10 t a month. */
const monthly = (tables: object = {}) =>
  resinCase({
    periods: MONTHS.map((period) => ({ period })),
    demand: MONTHS.map((period) => ({ product: "Resin", period, quantity: 10 })),
    offers: [alder],
    ...tables,
  });
const buying = (...quantities: number[]) =>
  quantities.map((quantity, at) => buy("Alder", quantity, { period: MONTHS[at] }));

test("the row that holds is the first of: plant and period, plant, period, neither", () => {
  const index = indexOf(
    monthly({
      plants: [{ plant: "North" }, { plant: "South" }],
      offers: [
        { ...alder, price: 4 },
        { ...alder, period: "June", price: 3 },
        { ...alder, plant: "North", price: 2 },
        { ...alder, plant: "North", period: "July", price: 1 },
      ],
    }),
  );
  const pricesAt = (plant: string) =>
    MONTHS.map((period) => index.source(plant, "Alder", "Resin", period)?.offer.price);
  expect([pricesAt("North"), pricesAt("South")]).toEqual([
    [2, 2, 1],
    [4, 3, 4],
  ]);
});

test("tiers count all periods, and breaks and order costs one", () => {
  const data = monthly({
    discounts: [{ supplier: "Alder", from: 30, rate: 0.1 }],
    priceBreaks: [{ supplier: "Alder", ingredient: "Resin", from: 20, price: 5 }],
    suppliers: [{ supplier: "Alder", orderCost: 7, fixedCost: 1 }],
    stock: [{ ingredient: "Resin" }],
  });
  expect(priced(data, buying(10, 10, 10)).cost).toBeCloseTo(270 + 21 + 1);
  expect(priced(data, buying(20, 0, 10)).cost).toBeCloseTo(180 + 14 + 1);
});

describe("an ingredient's stock", () => {
  const stock = { ingredient: "Resin", opening: 5, closing: 2, max: 15, holdingCost: 1 };

  test("is paid for at the end of each period, the last included", () => {
    const plan = priced(monthly({ stock: [stock] }), buying(20, 0, 7));
    expect(plan.stock.map(({ quantity }) => quantity)).toEqual([15, 5, 2]);
    expect(plan).toMatchObject({ cost: 292, paid: 292, surplus: [] });
  });

  test.each([
    [[21, 0, 6], "Plant holds more Resin in May than it has room for."],
    [[5, 9, 13], "Plant runs out of Resin in June."],
    [[5, 10, 11], "Plant buys less Resin than it needs."],
    [[5, 10, 13], "Plant buys more Resin than it uses."],
  ])("refuses buying %j", (quantities, fault) => {
    expect(faultsOf(monthly({ stock: [stock] }), buying(...quantities))).toEqual([fault]);
  });

  test("leaves what is beyond the closing stock as surplus", () => {
    const data = monthly({ stock: [{ ingredient: "Resin", opening: 40, closing: 4 }] });
    expect(priced(data, []).surplus).toEqual([
      { plant: "Plant", ingredient: "Resin", period: "July", quantity: 6 },
    ]);
  });

  test("is needed to carry anything over", () => {
    expect(faultsOf(monthly(), buying(20, 0, 10))).toHaveLength(2);
  });

  test("is held to a rule in each period, where the rule names none", () => {
    const data = monthly({
      stock: [{ ingredient: "Resin" }],
      rules: [{ measure: "stock", max: 10 }],
    });
    expect(faultsOf(data, buying(20, 10, 0))).toEqual([]);
    expect(faultsOf(data, buying(21, 9, 0))).toEqual([
      "A rule is broken: Hold at most 10 t in stock at the end of May.",
    ]);
  });
});

describe("a product's stock", () => {
  const data = monthly({
    stock: [{ product: "Resin", closing: 3, holdingCost: 2 }],
    rules: [{ measure: "production", period: "July", max: 5 }],
  });
  const faultsMaking = (...quantities: number[]) =>
    faultsOf(
      data,
      buying(...quantities),
      quantities.map((quantity, at) => make("Resin", quantity, { period: MONTHS[at] })),
    );

  test("lets a plant make ahead of a month's capacity, and never late", () => {
    expect(faultsMaking(10, 18, 5)).toEqual([]);
    expect(faultsMaking(10, 10, 13)).toEqual(["A rule is broken: Make at most 5 t in July."]);
    expect(faultsMaking(9, 19, 5)).toEqual(["Plant runs out of Resin in May."]);
  });

  test("ends with exactly its closing stock", () => {
    expect(faultsMaking(10, 19, 5)).toEqual([
      "Plant does not end with its closing stock of Resin.",
    ]);
  });
});

describe("a price change from a period on", () => {
  const rise = { kind: "scalePrices", fromPeriod: "June", factor: 1.5 } as const;

  test("reaches prices and breaks from then on", () => {
    const priceBreaks = [{ supplier: "Alder", ingredient: "Resin", from: 10, price: 8 }];
    const offers = [alder, { ...alder, period: "July", price: 20 }];
    const costs = (tables: object) =>
      priced(withChanges(monthly(tables), rise), buying(10, 10, 10)).purchases.map(
        ({ cost }) => cost,
      );
    expect(costs({ offers })).toEqual([100, 150, 300]);
    expect(costs({ priceBreaks })).toEqual([80, 120, 120]);
  });

  test("leaves a capacity covering all that it covered", () => {
    const within = (capacity: number) =>
      faultsOf(
        withChanges(monthly({ offers: [{ ...alder, capacity }] }), rise, rise),
        buying(10, 10, 10),
      );
    expect(within(30)).toEqual([]);
    expect(within(29)).toEqual(["Alder cannot deliver that much Resin."]);
  });
});

test("demand can be scaled in one period", () => {
  const { demand } = withChanges(monthly(), { kind: "scaleDemand", period: "June", factor: 2 });
  expect(demand.map(({ quantity }) => quantity)).toEqual([10, 20, 10]);
});

test("nothing more is bought in a period that is over", () => {
  const data = monthly({
    periods: [{ period: "May", over: true }, { period: "June" }, { period: "July" }],
    ordered: [{ supplier: "Alder", ingredient: "Resin", period: "May", quantity: 8 }],
  });
  const rest = ["June", "July"].map((period) => make("Resin", 10, { period }));
  expect(faultsOf(data, buying(8, 10, 10), rest)).toEqual([]);
  expect(faultsOf(data, buying(10, 10, 10), rest)).toEqual([
    "May is over, but Plant buys more Resin in it.",
  ]);
});
