import { expect, test } from "vitest";
import { emptyCase } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { dealOf, lastYearsSpend, PATTERNS, type DealWords } from "./patterns.ts";

const wordsOf = (name: string): DealWords => ({
  pattern: required(PATTERNS.find((pattern) => pattern.name === name)),
  supplier: "Alder",
  counts: "Resins",
  paysOn: "Wax",
  basis: "quantity",
  from: 500,
  payment: 0.04,
});

test("a growth rebate pays above its threshold, and takes a free name", () => {
  const deal = dealOf(wordsOf("Growth rebate"), [{ supplier: "Alder", deal: "Growth rebate" }]);
  expect(deal).toEqual({
    kind: "setDeal",
    supplier: "Alder",
    deal: expect.stringMatching(/^Growth rebate.+/),
    counts: "Resins",
    basis: "spend",
    above: 500,
    tiers: [{ from: 500, rate: 0.04 }],
  });
});

test("only a bundle pays on other goods", () => {
  expect(dealOf(wordsOf("Bundle"), [])).toMatchObject({ counts: "Resins", paysOn: "Wax" });
  expect(dealOf(wordsOf("Bonus"), [])).not.toHaveProperty("paysOn");
});

test("last year's spend is that of the goods counted, in the supplier's currency", () => {
  const data = {
    ...emptyCase("Resin"),
    items: [{ ingredient: "Resin", category: "Resins" }],
    suppliers: [{ supplier: "Alder", currency: "USD" }],
    currencies: [{ currency: "USD", rate: 0.5 }],
    purchasesToday: [
      { supplier: "Alder", ingredient: "Resin", quantity: 100, price: 10 },
      { supplier: "Alder", ingredient: "Wax", quantity: 100, price: 3 },
      { supplier: "Birch", ingredient: "Resin", quantity: 100, price: 9 },
    ],
  };
  expect(lastYearsSpend(data, wordsOf("Growth rebate"))).toBe(2000);
});
