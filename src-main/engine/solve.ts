import { indexOf } from "../../src-shared/case/case-index.ts";
import { noPlan, type Result } from "../../src-shared/result.ts";
import { Budget } from "./budget.ts";
import { explainNoPlan } from "./explain/explain.ts";
import { buildModel } from "./model/build.ts";
import { loadSolver } from "./program/highs.ts";
import type { SolveHooks, SolveRequest } from "./request.ts";
import { Incumbent } from "./search/incumbent.ts";
import { LEAN_OPTIONS, prove } from "./search/prove.ts";
import { steadied } from "./search/steady.ts";
import { Workbench, type Settled } from "./search/workbench.ts";

/** Case in, checked and priced plan out. It blocks its thread until it ends or `hooks` stops it. */
export async function solve(request: SolveRequest, hooks: SolveHooks = {}): Promise<Result> {
  await loadSolver();
  const { case: data, settings, near, hints = [] } = request;
  const budget = new Budget(settings.timeLimit, hooks.shouldStop);
  const index = indexOf(data);
  const infeasible = (): Result => ({
    ...noPlan("infeasible", ["No plan meets every demand, capacity and rule."]),
    ...(!request.skipExplanation && explainNoPlan(data, budget)),
    seconds: budget.secondsUsed,
  });

  const model = buildModel(index);
  if (model.program.contradictory) return infeasible();
  const incumbent = new Incumbent(data, budget, hooks);
  const bench = new Workbench(index, model, incumbent);
  try {
    let start: Settled | undefined;
    for (const plan of near ? [near, ...hints] : hints) {
      incumbent.offer(plan);
      const settled = bench.settle(bench.switchesFor(plan), budget);
      if (settled && settled.solution.objective < (start?.solution.objective ?? Infinity))
        start = settled;
    }
    const { gap } = settings;
    const bound = prove(bench, {
      gap,
      budget,
      options: LEAN_OPTIONS,
      start: start?.solution.values,
    });
    if (!incumbent.plan) {
      if (bound === Infinity) return infeasible();
      return noPlan("unknown", ["The search stopped before it found a plan."], budget.secondsUsed);
    }
    if (bound < Infinity) incumbent.raiseBound(bound);
    const plan = near ? steadied(bench, incumbent.plan, near, budget) : incumbent.plan;
    return {
      status: incumbent.isWithin(gap) ? "optimal" : "feasible",
      ...plan,
      bound: Math.min(incumbent.bound, plan.cost),
      seconds: budget.secondsUsed,
      reasons: [],
      details: bench.details,
    };
  } finally {
    bench.dispose();
  }
}
