import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { changesInForce } from "./in-force.ts";

const base: Case = {
  ...emptyCase("Resin"),
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
};
const curve = (rate: number): Change => ({
  kind: "setSchedule",
  supplier: "Alder",
  tiers: [{ from: 50, rate }],
});
const cut: Change = { kind: "scalePrices", supplier: "Birch", factor: 0.9 };

test("a curve that a later one replaces is left out", () => {
  expect(changesInForce(base, [curve(0.02), cut, curve(0.03)])).toEqual([cut, curve(0.03)]);
});

test("a change that a later one builds on stays", () => {
  const match: Change = { kind: "matchSupplier", supplier: "Birch", like: "Alder" };
  const changes = [curve(0.02), match, curve(0.03), cut, cut];
  expect(changesInForce(base, changes)).toEqual(changes);
});

test("a change that alters nothing has not been replaced", () => {
  const changes: Change[] = [{ kind: "scalePrices", factor: 1 }, cut];
  expect(changesInForce(base, changes)).toEqual(changes);
});

test("of a supplier's terms, only those that were set again are left out", () => {
  const terms = { kind: "setSupplierTerms", supplier: "Alder" } as const;
  const changes = [
    { ...terms, fixedCost: 5, minQuantity: 20 },
    { ...terms, fixedCost: 3 },
  ];
  expect(changesInForce(base, changes)).toEqual([{ ...terms, minQuantity: 20 }, changes[1]]);
});
