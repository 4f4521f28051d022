import { reaches } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { sum } from "#shared/collections.ts";
import { tierPositions } from "#shared/leverage/tiers.ts";
import { amountOn, ruleToReach, tierCourses, worthOf } from "#shared/periods/mid-year.ts";
import type { Course, Rescue, TierCourse } from "#shared/periods/mid-year.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween, type PlanResult } from "#shared/result.ts";
import { bare } from "./compare.ts";
import { isProved } from "./proof.ts";
import type { Solve } from "./solve.ts";
import { atLeastZero } from "./trials.ts";

interface Subject {
  solve: Solve;
  data: Case;
  current: PlanResult;
}

const leftOver = ({ surplus }: PricedPlan): number => sum(surplus, (left) => left.quantity);

/** Takes the spot price off each of the supplier's offers that has a contract price too. */
function onContractOnly(data: Case, supplier: string): Change[] {
  const offers = data.offers
    .filter((row) => row.supplier === supplier && row.price !== undefined && "spotPrice" in row)
    .map(({ supplier: _, spotPrice: __, ...offer }) => offer);
  return offers.length > 0 ? [{ kind: "setOffers", supplier, offers }] : [];
}

/** The cheapest plan that reaches a tier once `first` is changed, or whether there is surely none. */
async function rescueOf(
  { solve, data, current }: Subject,
  tier: TierCourse,
  first: Change[],
): Promise<Rescue | "impossible" | "unknown"> {
  const attempt = (changes: Change[]): ReturnType<Solve> =>
    solve({ case: withChanges(data, ...changes), hints: [bare(current)], skipExplanation: true });
  const isReached = (plan: PlanResult): boolean =>
    reaches(amountOn(plan.suppliers, tier), tier.from);
  const rule = ruleToReach(data, tier);
  let changes: Change[] = [...first, { kind: "addRule", rule }];
  const loose = await attempt(changes);
  if (!hasPlan(loose)) return loose.status === "infeasible" ? "impossible" : "unknown";

  // Spot goods have met the rule, and count toward no tier. Only the first solve still gives a bound.
  let plan = loose;
  if (!isReached(loose)) {
    changes = [...changes, ...onContractOnly(data, tier.supplier)];
    const strict = await attempt(changes);
    if (!hasPlan(strict) || !isReached(strict)) return "unknown";
    const status = isProved(strict.cost, loose.bound) ? "optimal" : "feasible";
    plan = { ...strict, bound: loose.bound, status };
  }
  const extra = savingBetween(plan, current);
  return {
    extraCost: first.length === 0 && extra.value >= 0 ? atLeastZero(extra) : extra,
    surplus: Math.max(0, leftOver(plan) - leftOver(current)),
    changes,
  };
}

/** `below` is the course of the tier under it: what that cannot reach, this one cannot either. */
async function courseOfMissed(subject: Subject, tier: TierCourse, below?: Course): Promise<Course> {
  if (below?.state !== "outOfReach") {
    const rescue = await rescueOf(subject, tier, []);
    if (rescue === "unknown") return { state: "missed" };
    if (rescue !== "impossible") return { state: "atRisk", rescue };
  }
  if (subject.data.options.overbuy) return { state: "outOfReach" };
  const rescue = await rescueOf(subject, tier, [{ kind: "setOptions", overbuy: true }]);
  return typeof rescue === "string" ? { state: "outOfReach" } : { state: "outOfReach", rescue };
}

/** The changes that bring the next threshold of the tier's schedule or deal down to the plan. */
function askFor({ data, current }: Subject, { supplier, plant, deal }: TierCourse): Change[] {
  const positions = tierPositions(data, current, supplier);
  return positions.find((one) => one.plant === plant && one.deal === deal)?.next?.changes ?? [];
}

/** Every tier's course. Each that the plan misses takes a solve or two, and `report` hears of it. */
export async function midYearTiers(
  solve: Solve,
  data: Case,
  current: PlanResult,
  report?: (tiers: TierCourse[]) => void,
): Promise<TierCourse[]> {
  const ladders = tierCourses(data, current).map((tiers) =>
    tiers.map((tier): TierCourse => ({ ...tier, worth: worthOf(data, current, tier) })),
  );
  report?.(ladders.flat());
  await Promise.all(
    ladders.map(async (tiers) => {
      for (const [at, tier] of tiers.entries()) {
        if (tier.course.state !== "missed") continue;
        const [subject, below] = [{ solve, data, current }, tiers[at - 1]];
        const course = await courseOfMissed(subject, tier, below?.course);
        const isNext = tier.planned > 0 && (!below || reaches(below.planned, below.from));
        if (course.state === "outOfReach" && isNext) course.ask = askFor(subject, tier);
        tiers[at] = { ...tier, course };
        report?.(ladders.flat());
      }
    }),
  );
  return ladders.flat();
}
