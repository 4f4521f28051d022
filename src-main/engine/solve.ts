import { indexOf } from "../../src-shared/case/case-index.ts";
import { distinct } from "../../src-shared/collections.ts";
import { isCheaper } from "../../src-shared/pricing/tolerance.ts";
import { noPlan, type Result, type SolveDetails } from "../../src-shared/result.ts";
import { Budget } from "./budget.ts";
import { choicesOf } from "./decomposition/choices.ts";
import { searchTiers } from "./decomposition/search-tiers.ts";
import { searchSimplified } from "./decomposition/simplified.ts";
import { explainNoPlan } from "./explain/explain.ts";
import { buildModel } from "./model/build.ts";
import { loadSolver } from "./program/highs.ts";
import type { SolveHooks, SolveRequest } from "./request.ts";
import { proofFrom } from "./search/earlier-proof.ts";
import { Incumbent } from "./search/incumbent.ts";
import { searchModel } from "./search/search-model.ts";
import type { Search } from "./search/search.ts";
import { steadied } from "./search/steady.ts";
import { Workbench } from "./search/workbench.ts";

const UNSEARCHED: SolveDetails = {
  model: "earlier proof",
  variables: 0,
  binaries: 0,
  constraints: 0,
  iterations: 0,
  nodes: 0,
};

/** Case in, checked and priced plan out. It blocks its thread until it ends or `hooks` stops it. */
export async function solve(request: SolveRequest, hooks: SolveHooks = {}): Promise<Result> {
  await loadSolver();
  const { case: data, settings, near, hints = [], earlier = [] } = request;
  const { gap } = settings;
  const budget = new Budget(settings.timeLimit, hooks.shouldStop);
  const index = indexOf(data);
  const incumbent = new Incumbent(data, budget, hooks);
  const starts = distinct([near, ...earlier.map(({ plan }) => plan), ...hints]);
  const priced = new Map(starts.map((plan) => [plan, incumbent.offer(plan)]));
  const proofs = earlier.flatMap((each) => proofFrom(each, data) ?? []);
  const [proof] = proofs
    .filter(({ bound }) => incumbent.isWithin(gap, bound))
    .sort((a, b) => a.betterTiers - b.betterTiers);
  if (proof?.betterTiers === 0) incumbent.raiseBound(proof.bound);

  let bench: Workbench | undefined;
  const general = (): Workbench => (bench ??= new Workbench(index, buildModel(index), incumbent));
  try {
    const details = incumbent.isWithin(gap)
      ? UNSEARCHED
      : findBest({ index, incumbent, budget, gap, starts, proof }, general);
    let { plan } = incumbent;
    if (!plan && details)
      return noPlan("unknown", ["The search stopped before it found a plan."], budget.secondsUsed);
    if (!plan)
      return {
        ...noPlan("infeasible", ["No plan meets every demand, capacity and rule."]),
        ...(!request.skipExplanation && explainNoPlan(data, budget)),
        seconds: budget.secondsUsed,
      };
    const { cost } = plan;
    const stillBest = [near, proof?.plan]
      .map((each) => each && priced.get(each))
      .find((each) => each && !isCheaper(cost, each.cost));
    if (stillBest) plan = stillBest;
    else if (near && !budget.isSpent) plan = steadied(general(), plan, near, budget);
    return {
      status: incumbent.isWithin(gap) ? "optimal" : "feasible",
      ...plan,
      bound: Math.min(incumbent.bound, plan.cost),
      seconds: budget.secondsUsed,
      reasons: [],
      details: details ?? general().details,
    };
  } finally {
    bench?.dispose();
  }
}

/** Chooses the method from the case's terms. It returns `null` on proof that there is no plan. */
function findBest(search: Search, general: () => Workbench): SolveDetails | null {
  const { index, incumbent, budget, gap, starts } = search;
  const choices = choicesOf(index);
  const loose = choices ? null : searchSimplified(search);
  const details = choices ? searchTiers(choices, search) : loose?.details;
  if (details && (incumbent.isWithin(gap) || budget.isSpent)) return details;
  const hasPlans = searchModel(general(), {
    ...search,
    starts: loose ? [...starts, loose.plan] : starts,
  });
  return hasPlans ? general().details : null;
}
