import { expect, test } from "vitest";
import { emptyCase, type DraftCase } from "../case/types.ts";
import { spreadOverPeriods, sumPeriods } from "./spread.ts";

const ALDER = { supplier: "Alder", ingredient: "Resin" };
const YEAR: DraftCase = {
  ...emptyCase("Year"),
  demand: [{ product: "Resin", quantity: 1000 }],
  offers: [{ ...ALDER, price: 10, capacity: 2000 }],
  ordered: [{ ...ALDER, quantity: 100 }],
};
const profileOf = (...weights: number[]) =>
  weights.map((weight, at) => ({ period: `P${at + 1}`, weight }));

test("demand and orders follow the profile", () => {
  const { tables } = spreadOverPeriods(YEAR, profileOf(1, 3, 0));
  expect(tables.demand?.map(({ period, quantity }) => [period, quantity])).toEqual([
    ["P1", 250],
    ["P2", 750],
    ["P3", 0],
  ]);
  expect(tables.ordered?.map(({ quantity }) => quantity)).toEqual([25, 75, 0]);
});

test.each([1000, 0.07, 123456789.5, 0])(
  "%d spread over twelve months sums to itself",
  (quantity) => {
    const year = { ...YEAR, demand: [{ product: "Resin", quantity }] };
    const months = { ...year, ...spreadOverPeriods(year, profileOf(...Array(12).fill(1))).tables };
    expect({ ...months, ...sumPeriods(months).tables }).toEqual(year);
  },
);

test("summing takes the mean price, adds capacities and limits, and says what it drops", () => {
  const { tables, notes } = sumPeriods({
    ...YEAR,
    periods: ["P1", "P2", "P3", "P4"].map((period) => ({ period })),
    offers: [
      { ...ALDER, price: 10, capacity: 2000 },
      { ...ALDER, period: "P3", price: 12, sharesCapacity: true },
      { ...ALDER, period: "P4", price: 16, capacity: 50 },
    ],
    rules: [
      { measure: "production", period: "*", max: 300 },
      { measure: "volumeShare", supplier: "*", period: "*", max: 0.5 },
      { measure: "quantity", period: "P1", max: 1 },
    ],
  });
  expect(tables.offers).toEqual([{ ...ALDER, price: 12, capacity: 2050 }]);
  expect(tables.rules).toEqual([
    { measure: "production", max: 1200 },
    { measure: "volumeShare", supplier: "*", max: 0.5 },
  ]);
  expect(notes).toContain("This drops 1 rule that only periods can state.");
});

test("a multiple is noted beside a minimum order of 0", () => {
  const offers = [{ ...ALDER, price: 10, minOrder: 0, multiple: 25 }];
  expect(spreadOverPeriods({ ...YEAR, offers }, profileOf(1, 1)).notes).toContain(
    "Minimum orders and multiples will apply in each period.",
  );
});
