import fc from "fast-check";
import { expect, test } from "vitest";
import { formatterFor } from "#shared/format.ts";
import { hasPlan } from "#shared/result.ts";
import { randomCase } from "../engine/testing/random-case.ts";
import { expectSameCost, solved } from "../engine/testing/solving.ts";
import type { Solve } from "./solve.ts";
import { priceToday } from "./today.ts";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);
const solve: Solve = ({ case: data, ...more }) => solved(data, more);

test(
  "the best plan's own purchases are like for like at its cost, and cheaper ones never are",
  { timeout: 600 * numRuns },
  () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.boolean(), async (seed, withTerms) => {
        const data = randomCase(seed, withTerms);
        const best = await solved(data, { skipExplanation: true });
        fc.pre(hasPlan(best) && best.cost > 0);
        const format = formatterFor(data);
        const same = await priceToday(solve, data, best.purchases, format);
        expect(same.cautions).toEqual([]);
        expectSameCost(same.plan.cost, best.cost);

        const fewer = best.purchases.map((line) => ({ ...line, quantity: 0.9 * line.quantity }));
        const { plan, cautions } = await priceToday(solve, data, fewer, format);
        expect(cautions.length > 0 || plan.cost >= same.plan.cost * (1 - 2e-6)).toBe(true);
      }),
      { numRuns, seed: 5 },
    ),
);
