import type { Case } from "#shared/case/types.ts";
import { holdingsOf, holdingsOn } from "#shared/certainty/moved.ts";
import type { MoveCurve, MovePoint, RangeMeasure, Ranges } from "#shared/certainty/types.ts";
import { required } from "#shared/collections.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import type { PlanResult } from "#shared/result.ts";
import { bare } from "./compare.ts";
import type { Study } from "./study.ts";

/** A case with its best plan. */
export interface Solved {
  data: Case;
  plan: PlanResult;
}

/** A solve's time and details vary from run to run, and must not make a study look like a new one. */
function questionOn({ data, plan: result }: Solved): {
  case: Case;
  plan: PricedPlan;
  bound: number;
} {
  const { status, bound, seconds, reasons, details, ...plan } = result;
  return { case: data, plan, bound };
}

/** `slack` is in money. */
export function ranges(
  study: Study,
  solved: Solved,
  slack: number,
  measure: RangeMeasure,
): Promise<Ranges> {
  return study("ranges", { ...questionOn(solved), slack, measure });
}

/** Among the plans that cost up to `slack` more than the best, one that moves least from `from`. */
export function leastMove(
  study: Study,
  solved: Solved,
  from: PricedPlan,
  slack: number,
): Promise<MovePoint> {
  const question = { ...questionOn(solved), from: holdingsOf(from), hints: [bare(from)] };
  return study("leastMove", { ...question, slack });
}

/**
 * The saving against the business moved from `from`, whose purchases are valued on the case's own
 * prices: a price cut moves nothing. Savings are measured from its cost if that is like for like.
 */
export async function moveCurve(
  study: Study,
  solved: Solved,
  from: PricedPlan,
  isLikeForLike: boolean,
): Promise<MoveCurve> {
  const holdings = holdingsOn(solved.data, from);
  const question = { ...questionOn(solved), from: holdings, hints: [bare(from)] };
  const points = await study("moveCurve", question);
  const startCost = isLikeForLike ? from.cost : required(points[0]).plan.cost;
  return {
    from: holdings,
    startCost,
    isLikeForLike,
    points: points.map(({ plan, moved, proved }) => ({
      moved,
      cost: plan.cost,
      saving: startCost - plan.cost,
      proved,
      holdings: holdingsOf(plan),
    })),
  };
}
