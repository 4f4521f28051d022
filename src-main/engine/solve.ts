import { indexOf } from "../../src-shared/case/case-index.ts";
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
import { Incumbent } from "./search/incumbent.ts";
import { searchModel } from "./search/search-model.ts";
import type { Search } from "./search/search.ts";
import { steadied } from "./search/steady.ts";
import { Workbench } from "./search/workbench.ts";

/** Case in, checked and priced plan out. It blocks its thread until it ends or `hooks` stops it. */
export async function solve(request: SolveRequest, hooks: SolveHooks = {}): Promise<Result> {
  await loadSolver();
  const { case: data, settings, near, hints = [] } = request;
  const { gap } = settings;
  const budget = new Budget(settings.timeLimit, hooks.shouldStop);
  const index = indexOf(data);
  const incumbent = new Incumbent(data, budget, hooks);
  const unmoved = near && incumbent.offer(near);
  for (const hint of hints) incumbent.offer(hint);

  let bench: Workbench | undefined;
  const general = (): Workbench => (bench ??= new Workbench(index, buildModel(index), incumbent));
  try {
    const starts = near ? [near, ...hints] : hints;
    const details = findBest({ index, incumbent, budget, gap, starts }, general);
    let { plan } = incumbent;
    if (!plan && details)
      return noPlan("unknown", ["The search stopped before it found a plan."], budget.secondsUsed);
    if (!plan)
      return {
        ...noPlan("infeasible", ["No plan meets every demand, capacity and rule."]),
        ...(!request.skipExplanation && explainNoPlan(data, budget)),
        seconds: budget.secondsUsed,
      };
    if (unmoved && !isCheaper(plan.cost, unmoved.cost)) plan = unmoved;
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
