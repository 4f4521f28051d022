import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { caseOf, solved } from "../testing/solving.ts";
import { choicesOf } from "./choices.ts";
import { marketOf } from "./market.ts";
import { Relaxation } from "./relaxation.ts";

// The case of docs/maintainers/tier-search.md.
const items = ["Resin", "Chalk", "Solvent"];
const prices = { Alder: [10, 10, 13], Birch: [12, 10, 10] };
const data = caseOf({
  demand: items.map((product) => ({ product, quantity: 100 })),
  offers: Object.entries(prices).flatMap(([supplier, own]) =>
    own.map((price, at) => ({ supplier, ingredient: items[at], price })),
  ),
  discounts: [
    { supplier: "Alder", from: 200, rate: 0.2 },
    { supplier: "Birch", from: 200, rate: 0.1 },
  ],
});

function relaxedAt(values: number[]) {
  const market = marketOf(indexOf(data), choicesOf(indexOf(data)));
  const relaxation = new Relaxation(market);
  relaxation.restrictTo(new Uint8Array(market.optionCount).fill(1));
  const multipliers = new Float64Array(relaxation.size);
  multipliers.set(values);
  return { market, bound: relaxation.evaluate(multipliers), slope: relaxation.slope };
}

test("the three rows are three needs with two routes, and each seller has two levels", () => {
  const { needs, sellers } = relaxedAt([0, 0, 0]).market;
  expect(needs.map((routes) => routes.length)).toEqual([2, 2, 2]);
  expect(sellers.map(({ levels }) => levels.map(({ rate }) => rate))).toEqual([
    [0, 0.2],
    [0, 0.1],
  ]);
});

test("the first values bound the cost at 2,500, and show that Chalk is taken twice", () => {
  const { bound, slope } = relaxedAt([800, 900, 1000]);
  expect(bound).toBeCloseTo(2500);
  [0, -1, 0].forEach((miscount, need) => expect(slope[need]).toBeCloseTo(miscount));
});

test("a lower value for Chalk proves the plan that costs 2,600", async () => {
  expect(relaxedAt([800, 800, 1000]).bound).toBeCloseTo(2600);
  expect(await solved(data)).toMatchObject({ status: "optimal", cost: 2600 });
});
