import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { caseOf } from "../engine/testing/solving.ts";
import { bestAtHand } from "./solve-task.ts";

test("where a bonus takes the cost below 0, the plan at hand is not its own bound", () => {
  const data = caseOf({
    demand: [{ product: "Resin", quantity: 10 }],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", price: 11 },
    ],
    deals: [{ supplier: "Birch", deal: "Welcome", from: 5, amount: 500 }],
  });
  const near = {
    production: [{ plant: "Plant", product: "Resin", recipe: null, quantity: 10 }],
    purchases: [
      { plant: "Plant", supplier: "Birch", ingredient: "Resin", quantity: 10, spot: false },
    ],
  };
  const request = { case: data, settings: DEFAULT_SETTINGS, near };
  // Five from each cost 105 − 500.
  expect(bestAtHand(request)).toMatchObject({ cost: -390, bound: -500 });
  expect(bestAtHand(request, { seconds: 1, cost: -390, bound: -400 }).bound).toBe(-400);
});
