import { indexOf } from "#shared/case/case-index.ts";
import { distinct } from "#shared/collections.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import { noPlan, type Result } from "#shared/result.ts";
import { Budget } from "./budget.ts";
import { findBest } from "./choose-method.ts";
import { explainNoPlan } from "./explain/explain.ts";
import { caseFor, quotedFor } from "./formulations.ts";
import { costBeyondLimits } from "./model/overbuy.ts";
import { loadSolver } from "./program/highs.ts";
import type { SolveHooks, SolveRequest } from "./request.ts";
import { proofFrom } from "./search/earlier-proof.ts";
import { Incumbent } from "./search/incumbent.ts";
import type { Found } from "./search/search.ts";
import { steadied } from "./search/steady.ts";

const PROVED_BEFORE: Found = {
  details: {
    model: "earlier proof",
    variables: 0,
    binaries: 0,
    constraints: 0,
    iterations: 0,
    nodes: 0,
  },
  isInfeasible: false,
};

/** Case in, checked and priced plan out. It blocks its thread until it ends or `hooks` stops it. */
export async function solve(request: SolveRequest, hooks: SolveHooks = {}): Promise<Result> {
  await loadSolver();
  const { settings, near, hints = [], earlier = [] } = request;
  const { gap, formulation } = settings;
  const budget = new Budget(settings.timeLimit, hooks.shouldStop);
  const data = caseFor(request.case, formulation);
  const index = indexOf(data);
  const incumbent = new Incumbent(data, budget, hooks);
  incumbent.proofLimit = costBeyondLimits(index);

  const starts = distinct([near, ...earlier.map(({ plan }) => plan), ...hints]);
  const priced = new Map(starts.map((plan) => [plan, incumbent.offer(plan)]));
  const [proof] = earlier
    .flatMap((each) => proofFrom(each, data) ?? [])
    .filter(({ bound }) => incumbent.isWithin(gap, bound))
    .sort((a, b) => a.betterTiers - b.betterTiers);
  if (proof?.betterTiers === 0) incumbent.raiseBound(proof.bound);
  const isProofFalse = incumbent.dropFalseBound(PROVED_BEFORE.details.model);
  const search = { index, incumbent, budget, gap, starts, proof: isProofFalse ? undefined : proof };
  const { details, isInfeasible } = incumbent.isWithin(gap)
    ? PROVED_BEFORE
    : findBest(search, formulation, hooks);

  const best = incumbent.plan;
  if (!best && !isInfeasible)
    return noPlan("unknown", ["The search stopped before it found a plan."], budget.secondsUsed);
  if (!best)
    return {
      ...noPlan("infeasible", ["No plan meets every demand, capacity and rule."]),
      ...(!request.skipExplanation && explainNoPlan(quotedFor(request.case, formulation), budget)),
      seconds: budget.secondsUsed,
    };
  const stillBest = [near, proof?.plan]
    .map((each) => each && priced.get(each))
    .find((each) => each && !isCheaper(best.cost, each.cost));
  const plan = stillBest ?? (near && !budget.isSpent ? steadied(search, best, near) : best);
  incumbent.dropFalseBound(details.model);
  const { bound } = incumbent;
  return {
    status: incumbent.isWithin(gap, bound) ? "optimal" : "feasible",
    ...plan,
    bound: Math.min(bound, plan.cost),
    seconds: budget.secondsUsed,
    reasons: [],
    details,
  };
}
