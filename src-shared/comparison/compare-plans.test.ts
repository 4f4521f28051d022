import { expect, test } from "vitest";
import { withChanges } from "../changes/apply-changes.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import { purchaseMoves, splitSaving, supplierMoves } from "./compare-plans.ts";
import { describeRateChange, describeSwitch, plantSwitches, rateChanges } from "./reasons.ts";
import { recipeSwitches, sourceSwitches } from "./reasons.ts";

const baseline = smallCase();
const variant = withChanges(
  baseline,
  { kind: "shiftRates", supplier: "Kestrel", by: 0.3 },
  { kind: "scalePrices", supplier: "Alder", factor: 0.9 },
);
const before = planOf(baseline, ["North", "Alder", 100], ["South", "Alder", 300]);
const after = planOf(variant, ["North", "Kestrel", 100], ["South", "Alder", 300]);
const plans = { before, after };

test("shares move within a plant and for the company", () => {
  const shares = (plant?: string) =>
    supplierMoves(plans, plant).map(({ share }) => [share.before, share.after]);
  expect(shares("North")).toEqual([
    [1, 0],
    [0, 0],
    [0, 1],
  ]);
  expect(shares()).toEqual([
    [1, 2700 / 3700],
    [0, 0],
    [0, 1000 / 3700],
  ]);
});

test("a supplier that only the variant has starts from nothing", () => {
  const withWren = withChanges(baseline, {
    kind: "setOffers",
    supplier: "Wren",
    offers: [{ ingredient: "Resin", price: 9 }],
  });
  const moves = supplierMoves({
    before,
    after: planOf(withWren, ["North", "Wren", 100], ["South", "Alder", 300]),
  });
  expect(moves.at(-1)).toMatchObject({
    supplier: "Wren",
    volume: { before: 0, after: 900 },
    moved: true,
  });
});

test("solver noise is no move", () => {
  const noisy = planOf(baseline, ["North", "Alder", 100 + 1e-8], ["South", "Alder", 300]);
  expect(purchaseMoves({ before, after: noisy })).toEqual([]);
  expect(supplierMoves({ before, after: noisy }).filter((move) => move.moved)).toEqual([]);
});

test("the saving splits into new terms and re-planning", () => {
  // 3,800 before; the same plan at 9 a tonne costs 3,420; the new one 700 + 2,646.
  expect(splitSaving(plans, variant)).toEqual({
    newTerms: expect.closeTo(380),
    replanning: expect.closeTo(74),
  });
});

test("there is no split where the earlier plan is not possible", () => {
  expect(splitSaving(plans, withChanges(baseline, { kind: "scaleDemand", factor: 2 }))).toBeNull();
});

test("switches of recipe and of source read as sentences", () => {
  const mixed = planOf(
    baseline,
    ["North", "Kestrel", 100],
    ["South", "Alder", 260],
    ["South", "Birch", 40],
  );
  const moved = { before, after: mixed };
  expect(
    [...recipeSwitches(moved, true), ...sourceSwitches(moved)].map((one) =>
      describeSwitch(one, format),
    ),
  ).toEqual(["Paint at North: 100 t from Classic to Oily", "Resin: 40 t from Alder to Birch"]);
  expect(plantSwitches(moved)).toEqual([]);
});

test("a product made elsewhere is a switch of plant", () => {
  const anywhere = smallCase({
    demand: [{ product: "Paint", quantity: 50 }],
    plants: [{ plant: "North" }, { plant: "South" }],
  });
  const moved = {
    before: planOf(anywhere, ["South", "Alder", 50]),
    after: planOf(anywhere, ["North", "Alder", 50]),
  };
  expect(plantSwitches(moved)).toEqual([
    { what: "Paint", quantity: 50, from: ["South"], to: ["North"] },
  ]);
});

test("more demand is no switch", () => {
  const doubled = withChanges(baseline, { kind: "scaleDemand", factor: 2 });
  const grown = {
    before,
    after: planOf(doubled, ["North", "Alder", 200], ["South", "Alder", 600]),
  };
  expect([...recipeSwitches(grown, true), ...sourceSwitches(grown)]).toEqual([]);
});

test("tiers are reached and lost", () => {
  expect(rateChanges(plans).map((change) => describeRateChange(change, format, true))).toEqual([
    "Kestrel at North: 30% reached",
    "Alder at North: 5% lost, with nothing left on contract",
    "Alder at South: down from 5% to 2%",
  ]);
});

test("plants whose rate changes alike share a line", () => {
  const better = withChanges(baseline, { kind: "shiftRates", supplier: "Alder", by: 0.01 });
  const changes = rateChanges({
    before,
    after: planOf(better, ["North", "Alder", 100], ["South", "Alder", 300]),
  });
  expect(changes.map((change) => describeRateChange(change, format, true))).toEqual([
    "Alder at North and South: up from 5% to 6%",
  ]);
});
