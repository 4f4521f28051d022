import { expect, test } from "vitest";
import { withChanges } from "../changes/apply-changes.ts";
import type { Change } from "../changes/change.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import { copiedRivals, giveaways, rivalsNamedIn } from "./giveaways.ts";
import { handoutFor } from "./handout.ts";
import { termsThatChange } from "./terms.ts";

// Alder gives 2% from 100 t and 5% from 400 t. Birch gives North 3% from 50 t.
const now = smallCase();
const supplier = "Kestrel";
const ask = (...changes: Change[]) => ({
  supplier,
  now,
  asked: withChanges(now, ...changes),
  changes,
});
const typed = (...tiers: [from: number, rate: number][]): Change => ({
  kind: "setSchedule",
  supplier,
  tiers: tiers.map(([from, rate]) => ({ from, rate })),
});
const MATCH: Change = { kind: "matchSupplier", supplier };
const LIFT: Change = { kind: "shiftRates", supplier, by: 0.01 };

test.each<[string, Change[], string[]]>([
  ["a match", [MATCH], ["Alder"]],
  ["a match that was edited since", [MATCH, LIFT], ["Alder"]],
  ["the best of all", [{ ...MATCH, bestOfAll: true }], ["Alder", "Birch"]],
  ["typed tiers", [typed([100, 0.02], [400, 0.05])], ["Alder"]],
  ["typed tiers, and one more", [typed([100, 0.02], [400, 0.05], [900, 0.07])], ["Alder"]],
  ["a plant's curve, typed for the company", [typed([50, 0.03])], ["Birch"]],
  ["scaled thresholds", [typed([33.3, 0.02], [133, 0.05])], ["Alder"]],
  ["lifted rates", [typed([100, 0.02], [400, 0.05]), LIFT], ["Alder"]],
  ["a point more", [LIFT], []],
  ["tiers of its own", [typed([100, 0.02], [250, 0.04])], []],
  ["no change", [], []],
])("rivals copied by %s", (_, changes, rivals) => {
  expect(copiedRivals(ask(...changes))).toEqual(rivals);
});

test("a rival's exact price is a giveaway, and another price is not", () => {
  const quote = (price: number) =>
    ask({ kind: "setOffers", supplier, offers: [{ ingredient: "Resin", price }] });
  expect(giveaways(quote(11))).toEqual(["It asks for exactly the price of Birch."]);
  expect(giveaways(quote(10.5))).toEqual([]);
});

function handoutAfter(...changes: Change[]) {
  const data = withChanges(now, ...changes);
  const before = planOf(now, ["North", "Alder", 100], ["South", "Alder", 300]);
  const after = planOf(data, ["North", "Alder", 100], ["South", supplier, 300]);
  return handoutFor(supplier, { data: now, plan: before }, { data, plan: after }, format);
}

test("a handout holds the supplier's own terms and sales, and nothing else", () => {
  const handout = handoutAfter(
    MATCH,
    { kind: "scalePrices", factor: 0.9 },
    { kind: "setSupplierTerms", supplier, fixedCost: 0 },
  );
  const tiers = [
    { from: 100, rate: 0.02 },
    { from: 400, rate: 0.05 },
  ];
  expect(handout).toEqual({
    supplier,
    now: { quantity: 0, revenue: 0 },
    asked: { quantity: 300, revenue: expect.closeTo(300 * 9 * 0.98) },
    schedules: [{ asked: { basis: "quantity", kind: "all-units", tiers } }],
    terms: [{ item: "Oil", now: "€10", asked: "€9" }],
  });
});

test("a handout keeps a price that differs only in its third decimal", () => {
  const priced = (price: number) => {
    const data = withChanges(now, {
      kind: "setOffers",
      supplier,
      offers: [{ ingredient: "Oil", price }],
    });
    return { data, plan: planOf(data, ["North", "Alder", 100], ["South", supplier, 300]) };
  };
  expect(handoutFor(supplier, priced(1.234), priced(1.231), format).terms).toEqual([
    { item: "Oil", now: "€1.234", asked: "€1.231" },
  ]);
});

test("two offers that start in different periods are each shown for every period", () => {
  const today = smallCase({
    version: 2,
    periods: ["Q1", "Q2", "Q3"].map((period) => ({ period })),
    demand: [{ plant: "North", product: "Paint", period: "Q1", quantity: 1 }],
  });
  const cutFrom = (price: number, ...periods: string[]) =>
    withChanges(today, {
      kind: "setOffers",
      supplier,
      offers: periods.map((period) => ({ ingredient: "Oil", period, price })),
    });
  const cases = [today, cutFrom(8, "Q2", "Q3"), cutFrom(9, "Q3")];
  expect(termsThatChange(cases, supplier, format)).toEqual([
    { item: "Oil in Q2", texts: ["€10", "€8", "€10"] },
    { item: "Oil in Q3", texts: ["€10", "€8", "€9"] },
  ]);
});

test("an item called after a rival is found, by whole words", () => {
  const named = (ingredient: string) =>
    rivalsNamedIn(
      handoutAfter({ kind: "setOffers", supplier, offers: [{ ingredient, price: 5 }] }),
      now,
    );
  expect(named("ALDER-type resin")).toEqual(["Alder"]);
  expect(named("Birchwood tar")).toEqual([]);
});
