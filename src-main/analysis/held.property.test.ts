import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { cliffsOf } from "#shared/certainty/cliffs.ts";
import { HeldPlan } from "#shared/certainty/held-plan.ts";
import { heldIn, onTrueThresholds } from "#shared/certainty/held.ts";
import { priceAnyway, pricePlan } from "#shared/pricing/price-plan.ts";
import { hasPlan } from "#shared/result.ts";
import { TERM_IDS } from "#shared/terms/list.ts";
import { diceOf } from "../engine/testing/dice.ts";
import { solved } from "../engine/testing/solving.ts";
import { caseAround } from "../engine/testing/term-cases.ts";

const CASES = Number(process.env.PROPERTY_RUNS ?? 3 * TERM_IDS.length);
const LEFT_SHORT = /is not its demand|buys less|runs out|closing stock|cannot be made/;

test(
  "with every term, a held plan is itself as forecast, and meets any other demand",
  async () => {
    let held = 0;
    for (let seed = 1; seed <= CASES; seed++) {
      const data = caseAround(TERM_IDS[seed % TERM_IDS.length], seed);
      const plan = await solved(data, { skipExplanation: true });
      if (!hasPlan(plan)) continue;
      const mixes = new HeldPlan(data, plan);
      const same = pricePlan(data, mixes.stretched(indexOf(data)));
      expect(same.faults, `seed ${seed}`).toEqual([]);
      expect(same.plan?.cost, `seed ${seed}`).toBeCloseTo(plan.cost, 3);
      expect(cliffsOf(data, plan)?.atStake ?? 0).toBeGreaterThanOrEqual(0);

      const { pick } = diceOf(seed);
      const demand = data.demand.map((row) => ({
        ...row,
        quantity: row.quantity * pick([0, 0.7, 1, 1.4]),
      }));
      const world = { ...data, demand };
      const { breaks } = heldIn(world, mixes);
      expect(
        breaks.filter((fault) => LEFT_SHORT.test(fault)),
        `seed ${seed}`,
      ).toEqual([]);
      // The draws skip the check of balances, and take these costs from the stretch itself.
      const stretched = mixes.stretched(indexOf(world));
      const { parts } = priceAnyway(onTrueThresholds(world), stretched).plan;
      expect(stretched.ownCost, `seed ${seed}`).toBeCloseTo(parts.holding + parts.surplus, 3);
      held++;
    }
    expect(held).toBeGreaterThan(CASES / 2);
  },
  500 * CASES,
);
