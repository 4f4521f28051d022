import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { applyChanges, withChanges } from "#shared/changes/apply-changes.ts";
import { hasPlan } from "#shared/result.ts";
import { bruteForce } from "./testing/brute-force.ts";
import { randomCase } from "./testing/random-case.ts";
import { caseOf, expectSameCost, solved } from "./testing/solving.ts";

// PROPERTY_RUNS=5000 makes a long hunt of the same properties.
const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);
const timeout = 600 * numRuns;
const quick = { skipExplanation: true };

function inOtherUnits(data, money: number, weight: number) {
  const times = (value, factor) => (value === undefined ? undefined : value * factor);
  const scaled = (rows, factors) =>
    rows.map((row) => ({
      ...row,
      ...Object.fromEntries(
        Object.entries(factors(row)).map(([column, factor]) => [
          column,
          times(row[column], factor),
        ]),
      ),
    }));
  const price = money / weight;
  const ruleUnit = { quantity: weight, production: weight, volume: money };
  return caseOf({
    ...data,
    options: { ...data.options, surplusCost: data.options.surplusCost * price },
    demand: scaled(data.demand, () => ({ quantity: weight })),
    offers: scaled(data.offers, () => ({
      price,
      spotPrice: price,
      freight: price,
      capacity: weight,
    })),
    discounts: scaled(data.discounts, (row) => ({ from: row.basis === "spend" ? money : weight })),
    priceBreaks: scaled(data.priceBreaks, () => ({ from: weight, price })),
    suppliers: scaled(data.suppliers, () => ({ fixedCost: money, minQuantity: weight })),
    ordered: scaled(data.ordered, () => ({ quantity: weight, price })),
    rules: scaled(data.rules, ({ measure }) => ({
      min: ruleUnit[measure] ?? 1,
      max: ruleUnit[measure] ?? 1,
    })),
  });
}

describe.each([
  ["the core tables", false],
  ["all terms mixed", true],
])("on small cases with %s", { timeout }, (_, withTerms) => {
  const forAll = (check) =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat()), (seed) => check(randomCase(seed, withTerms), seed)),
      { seed: 2027, numRuns, endOnFailure: true },
    );

  test("the optimum is that of brute force", () =>
    forAll(async (data) => {
      const expected = await bruteForce(data, 150);
      fc.pre(expected !== undefined);
      const result = await solved(data, quick);
      expect(result.status).toBe(expected === null ? "infeasible" : "optimal");
      expectSameCost(result.cost, expected);
    }));

  test("a better discount never raises the cost, and a start from the old plan changes nothing", () =>
    forAll(async (data, seed) => {
      const before = await solved(data, quick);
      fc.pre(hasPlan(before));
      const better = withChanges(
        data,
        seed % 2
          ? { kind: "shiftRates", supplier: "Alder", by: 0.04 }
          : { kind: "scaleThresholds", supplier: "Birch", factor: 0.7 },
      );
      const after = await solved(better, { near: before });
      expect(after.status).toBe("optimal");
      expect(after.cost).toBeLessThanOrEqual(before.cost * (1 + 1e-9));
      expectSameCost(after.cost, (await solved(better)).cost);
    }));

  test("row order and units change nothing", () =>
    forAll(async (data, seed) => {
      const { cost } = await solved(data, quick);
      const [money, weight] = [
        [17_000, 1000],
        [1e-3, 1e-3],
        [1e6, 1],
        [1, 1e6],
      ][seed % 4];
      const reversed = Object.fromEntries(
        TABLE_NAMES.map((name) => [name, data[name].toReversed()]),
      );
      const other = await solved(inOtherUnits({ ...data, ...reversed }, money, weight), quick);
      expectSameCost(other.cost === null ? null : other.cost / money, cost);
    }));
});

test("a case with no plan names a conflict, and every remedy gives it a plan", { timeout }, () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const data = randomCase(seed, true);
      const result = await solved(data);
      if (hasPlan(result)) return;
      expect(result.conflicts.length).toBeGreaterThan(0);
      expect(result.remedies.length).toBeGreaterThan(0);
      for (const { changes } of result.remedies)
        expect((await solved(applyChanges(data, changes).case, quick)).status).toBe("optimal");
    }),
    { seed: 2027, numRuns, endOnFailure: true },
  ),
);
