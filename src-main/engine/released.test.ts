import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { Budget } from "./budget.ts";
import { Allocation } from "./decomposition/allocation.ts";
import { anneal } from "./decomposition/annealing.ts";
import { bestSplit, decisionsOf } from "./decomposition/branching.ts";
import { choicesOf } from "./decomposition/choices.ts";
import { marketOf } from "./decomposition/market.ts";
import { Relaxation } from "./decomposition/relaxation.ts";
import { appraise } from "./decomposition/terms.ts";
import { accountsOf } from "./model/accounts.ts";
import { addAllUnitsDiscounts } from "./model/all-units.ts";
import { buildModel } from "./model/build.ts";
import { addProduction } from "./model/production.ts";
import { addPurchases } from "./model/purchases.ts";
import { addRules } from "./model/rules.ts";
import { sellsOf } from "./model/supplier-terms.ts";
import { Draft } from "./model/types.ts";
import { loadSolver } from "./program/highs.ts";
import { solveMip } from "./program/mip-solver.ts";
import { Program } from "./program/program.ts";
import { scale } from "./program/scaling.ts";
import { seededRandom } from "./random.ts";
import { caseOf } from "./testing/solving.ts";

await loadSolver();

/** Birch's price falls to 8.80, and it may sell 80: 80 × 8.80 + 20 × 10 = 904. */
const tables = {
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
  ],
  discounts: [{ supplier: "Birch", from: 50, rate: 0.2 }],
  rules: [{ measure: "quantity", supplier: "Birch", max: 80 }],
};

test("the model can be put together as in the first release", () => {
  const index = indexOf(caseOf(tables));
  const draft = new Draft(index, new Program());
  const leastMade = ({ quantity }) => quantity;
  const { runs, uses } = addProduction(draft, leastMade);
  const lines = addPurchases(draft, uses);
  addAllUnitsDiscounts(draft, "Birch", accountsOf(index, lines, leastMade), true);
  addRules(draft, runs, lines, sellsOf(draft));
  const request = { gap: 0, budget: new Budget(), options: {} };
  expect(solveMip(scale(draft.program, 1000), request).bound).toBeCloseTo(904);
  expect(draft.program.columns.filter(({ binary }) => binary)).toHaveLength(1);
  expect(draft.switches[0].isOn({ contract: () => ({ quantity: 50, spend: 550 }) })).toBe(true);
});

test("the tier search's parts can be called as in the first release", () => {
  const index = indexOf(caseOf({ ...tables, rules: [] }));
  const market = marketOf(index, choicesOf(index));
  const { unitPrices } = new Relaxation(market);
  const budget = new Budget();
  const costs = Float64Array.from(market.routes, ({ cost }) => cost);
  const run = { start: new Float64Array(2), costs, sweeps: 600, random: seededRandom(0), budget };
  const allocation = new Allocation(market, unitPrices);
  const mix = allocation.solve(anneal(market, unitPrices, run), budget);
  allocation.dispose();
  expect(appraise(market, mix).cost).toBeCloseTo(880);

  const open = new Uint8Array(market.optionCount).fill(1);
  const used = new Float64Array(market.optionCount).fill(0.5);
  expect(bestSplit(decisionsOf(market), open, used, unitPrices)).toHaveLength(2);
});

test("a switch asks what was bought as in the first release", () => {
  const index = indexOf(caseOf({ ...tables, suppliers: [{ supplier: "Birch", fixedCost: 5 }] }));
  const { switches } = buildModel(index);
  const bought = {
    used: () => 100,
    quantity: (plant, supplier, ingredient) =>
      supplier === "Birch" && ingredient === "Resin" ? 10 : 0,
    contract: () => ({ quantity: 10, spend: 110 }),
  };
  // Birch sells, but not enough for its tier.
  expect(switches.map((each) => each.isOn(bought)).sort()).toEqual([false, true]);
});
