import fc from "fast-check";
import { expect, test } from "vitest";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { askFor, pointAt } from "#shared/leverage/curve.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import { hasPlan } from "#shared/result.ts";
import { randomCase } from "../engine/testing/random-case.ts";
import { expectSameCost, solved } from "../engine/testing/solving.ts";
import { ADDED_TERMS, caseAround } from "../engine/testing/term-cases.ts";
import { leverageTable } from "./leverage.ts";
import { curveOf, planOf, solveHere } from "./testing/analysing.ts";

const RUNS = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const TIMEOUT = 300_000;
const seeds = fc.noBias(fc.nat());
const cases = fc.oneof(
  fc.tuple(seeds, fc.boolean()).map(([seed, withTerms]) => randomCase(seed, withTerms)),
  fc.tuple(fc.noBias(fc.constantFrom(...ADDED_TERMS)), seeds).map((drawn) => caseAround(...drawn)),
);
const fractions = fc.array(fc.noBias(fc.nat(1000)), { minLength: 3, maxLength: 3 });

const after = (data: Case, changes: Change[]) => solved(withChanges(data, ...changes));

test("the curve is what direct solves give at random points", { timeout: TIMEOUT }, () =>
  fc.assert(
    fc.asyncProperty(cases, fc.nat(), fractions, async (data, pick, parts) => {
      const current = await solved(data);
      fc.pre(hasPlan(current));
      const { supplier } = required(current.suppliers[pick % current.suppliers.length]);
      fc.pre(!data.suppliers.some((row) => row.supplier === supplier && row.excluded));
      const curve = await curveOf(data, supplier, 0.5);
      expect(curve.proved).toBe(true);
      for (const part of parts) {
        const point = pointAt(curve, (curve.upTo * part) / 1000);
        expectSameCost(point.cost, (await after(data, point.changes)).cost);
      }
      for (const step of curve.steps.slice(1)) {
        const plan = await planOf(withChanges(data, ...askFor(curve, step).point.changes));
        expect(businessOf(plan, supplier).discountedVolume).toBeCloseTo(step.discountedVolume, 1);
      }
    }),
    RUNS,
  ),
);

test("each leverage figure is what its own variant gives", { timeout: TIMEOUT }, () =>
  fc.assert(
    fc.asyncProperty(cases, async (data) => {
      const current = await solved(data);
      if (!hasPlan(current)) return fc.pre(false);
      const { cost, rows } = await leverageTable(solveHere, data, current);
      const noise = 1e-5 * (1 + cost);
      const plans = [current];
      const costAfter = async (changes: Change[]) => {
        const result = await after(data, changes);
        if (hasPlan(result) && changes[0]?.kind !== "excludeSupplier") plans.push(result);
        return result.cost;
      };
      const overbought = await after(data, [{ kind: "setOptions", overbuy: true }]);
      for (const { supplier, onePoint, match, walkAway, overbuy } of rows) {
        for (const effect of [onePoint, match])
          if (effect.state === "ready")
            expectSameCost(cost - effect.saving.value, await costAfter(effect.changes));
        if (walkAway.state === "ready") {
          const expected = walkAway.possible ? cost + walkAway.extraCost.value : null;
          expectSameCost(expected, await costAfter(walkAway.changes));
        }
        if (overbuy.state === "ready") {
          const promised = cost - overbuy.saving.value;
          expect(overbought.cost).toBeLessThanOrEqual(promised + noise);
          if (overbuy.changes.length > 0)
            expect(await costAfter(overbuy.changes)).toBeLessThanOrEqual(promised + noise);
        }
        await costAfter([{ kind: "shiftRates", supplier, by: 0.5 }]);
      }
      for (const { supplier, captive, most } of rows)
        for (const { volume } of plans.map((plan) => businessOf(plan, supplier))) {
          expect(volume).toBeGreaterThanOrEqual(captive.volume - noise);
          if (!data.options.overbuy) expect(volume).toBeLessThanOrEqual(most.volume + noise);
        }
    }),
    RUNS,
  ),
);
