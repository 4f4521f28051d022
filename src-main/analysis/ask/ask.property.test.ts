import fc from "fast-check";
import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { checkCase } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { required, sum } from "#shared/collections.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { TERM_IDS } from "#shared/terms/list.ts";
import { withoutTerms } from "#shared/terms/used.ts";
import { caseAround } from "#main/engine/testing/term-cases.ts";
import { compare } from "../compare.ts";
import { ready, solveHere } from "../testing/analysing.ts";
import type { Subject } from "../trials.ts";
import { equalOffers } from "./equal-offers.ts";
import { roomFor } from "./room.ts";
import { targetPrices } from "./target-prices.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 40);
const OPTIONS = { timeout: 600_000 };
const draws = fc.noBias(
  fc.record({
    term: fc.constantFrom(...TERM_IDS),
    seed: fc.nat(),
    pick: fc.nat(),
    margin: fc.constantFrom(0.1, 0.25, 0.4),
    split: fc.constantFrom(0.3, 0.5, 0.8),
  }),
);
type Draw = typeof draws extends fc.Arbitrary<infer Value> ? Value : never;

async function subjectOf({ term, seed, pick }: Draw): Promise<Subject> {
  // Most drawn suppliers sell spot, and of those less can be asked.
  const drawn = caseAround(term, seed);
  const data = (seed % 3 > 0 && checkCase(withoutTerms(drawn, ["spotPrices"])).case) || drawn;
  const current = await solveHere({ case: data, skipExplanation: true });
  fc.pre(hasPlan(current));
  const { supplier } = required(current.suppliers[pick % current.suppliers.length]);
  const { volume, net } = businessOf(current, supplier);
  fc.pre(!indexOf(data).isExcluded(supplier) && (volume === 0 || net > 0));
  return { solve: solveHere, data, current, supplier };
}

/** Solved from nothing, as the variant of a user would be. */
async function anew(data: Case, changes: Change[]): Promise<PlanResult> {
  const { variant } = await compare(solveHere, {
    baseline: data,
    variant: withChanges(data, ...changes),
  });
  if (!hasPlan(variant)) throw new Error("The terms have no plan.");
  return variant;
}

test("every proposal, solved anew, gives what it promised", OPTIONS, async () => {
  const seen = { rooms: 0 };
  await fc.assert(
    fc.asyncProperty(draws, async (draw) => {
      const subject = await subjectOf(draw);
      const { data, current, supplier } = subject;
      const { margin, split } = draw;
      const room = ready(await roomFor(subject, draw));
      const noise = 1e-5 * (1 + Math.abs(current.cost));
      const now = businessOf(current, supplier);
      const goods = (1 - margin) * (now.volume > 0 ? now.net / now.volume : 1);
      const gains = async (changes: Change[]) => {
        const plan = await anew(data, changes);
        const { net, volume } = businessOf(plan, supplier);
        const profit = net - goods * volume - (now.net - goods * now.volume);
        return { saving: current.cost - plan.cost, profit };
      };

      for (const proposal of room.proposals) {
        const { saving, profit } = await gains(proposal.changes);
        expect(Math.abs(saving - proposal.saving.value)).toBeLessThan(noise);
        expect(Math.abs(profit - proposal.profitGain)).toBeLessThan(noise);
        expect(Math.min(saving, profit)).toBeGreaterThan(0);
        expect(saving + profit).toBeLessThan(room.jointGain.value + noise);
        for (const { kind } of proposal.changes) expect(kind).toMatch(/^set(Schedule|Deal)$/);
      }
      for (const position of Object.values(room.positions).filter(Boolean)) {
        const { saving } = await gains(position.changes);
        expect(Math.abs(saving - position.saving.value)).toBeLessThan(noise);
      }
      // No other terms by which both gain do better than the joint gain.
      const other = await gains([{ kind: "shiftRates", supplier, by: margin / 2 }]).catch(
        () => null,
      );
      if (other && other.profit >= 0)
        expect(other.saving + other.profit).toBeLessThan(room.jointGain.value + noise);

      // No rebate steers spot purchases, and a bound need not be reached.
      if (room.jointGain.value === 0 || room.isBound) return;
      if (data.offers.some((x) => x.supplier === supplier && x.spotPrice)) return;
      const { saving, profitGain } = required(room.proposals[0]);
      seen.rooms++;
      expect(saving.value + profitGain).toBeGreaterThan(0.9 * room.jointGain.value);
      expect(Math.abs(saving.value / (saving.value + profitGain) - split)).toBeLessThan(0.1);
    }),
    { seed: 14, numRuns: RUNS, endOnFailure: true },
  );
  expect(seen.rooms).toBeGreaterThan(RUNS / 10);
});

test("equal offers are worth the same, and a target price wins its item", OPTIONS, async () => {
  const seen = { offers: 0, targets: 0 };
  await fc.assert(
    fc.asyncProperty(draws, async (draw) => {
      const subject = await subjectOf(draw);
      const { data, current, supplier } = subject;
      const equal = await equalOffers(subject, [{ kind: "scalePrices", supplier, factor: 0.85 }]);
      if (equal.state === "ready")
        for (const { changes } of equal.offers) {
          const saving = current.cost - (await anew(data, changes)).cost;
          expect(Math.abs(saving / equal.position.saving.value - 1)).toBeLessThan(0.021);
          seen.offers++;
        }

      const sold = ({ purchases }: PlanResult, item: string) =>
        sum(purchases, (x) => (x.supplier === supplier && x.ingredient === item ? x.quantity : 0));
      for (const { item, price, won } of ready(await targetPrices(subject)).items) {
        if (!won) continue;
        expect(won.target).toBeLessThan(price);
        expect(sold(await anew(data, won.changes), item)).toBeGreaterThan(sold(current, item));
        seen.targets++;
      }
    }),
    { seed: 15, numRuns: RUNS / 2 },
  );
  expect(Math.min(seen.offers, seen.targets)).toBeGreaterThan(2);
});
