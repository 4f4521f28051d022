import { expect, test } from "vitest";
import { Budget } from "../budget.ts";
import { caseOf, solved } from "../testing/solving.ts";
import { findLeastMove } from "./moves.ts";

test("where the model leaves out plans within the slack, the least move has no bound", async () => {
  // Under shares that overlap, nothing rules out buying more of what is free.
  const data = caseOf({
    options: { overbuy: true },
    demand: [{ product: "Resin", quantity: 100 }],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 0 },
      { supplier: "Birch", ingredient: "Resin", price: 10 },
      { supplier: "Cedar", ingredient: "Resin", price: 10 },
    ],
    ordered: [{ supplier: "Cedar", ingredient: "Resin", quantity: 100 }],
    rules: [
      { measure: "quantityShare", supplier: "Alder", min: 0.45 },
      { measure: "volumeShare", supplier: "Birch", min: 0.45 },
    ],
  });
  const plan = await solved(data);
  const question = { case: data, plan, bound: plan.bound, from: [], hints: [], slack: 1 };
  expect(findLeastMove(question, new Budget())).toMatchObject({ bound: 0, proved: false });
});
