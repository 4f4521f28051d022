import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { noPlan } from "#shared/result.ts";
import type { Result, SolveProgress, SolverSettings } from "#shared/result.ts";
import { bare } from "../analysis/compare.ts";
import type { Solve } from "../analysis/solve.ts";
import { leastPossibleCost } from "../engine/model/floor.ts";
import type { SolveRequest } from "../engine/request.ts";
import type { Pool } from "./pool.ts";
import type { TaskKind } from "./task.ts";

export function mergeProgress(earlier: SolveProgress, later: SolveProgress): SolveProgress {
  return { ...later, plan: later.plan ?? earlier.plan };
}

/** The cheapest plan at hand that passes the check. It is never called proved. */
export function bestAtHand(request: SolveRequest, latest?: SolveProgress): Result {
  const seconds = latest?.seconds ?? 0;
  const [best] = [latest?.plan, request.near, ...(request.hints ?? [])]
    .flatMap((plan) => (plan && pricePlan(request.case, plan).plan) ?? [])
    .sort((a, b) => a.cost - b.cost);
  if (!best) return noPlan("unknown", ["The search ended before it found a plan."], seconds);
  const floor = leastPossibleCost(indexOf(lowered(request.case)));
  return {
    ...best,
    status: "feasible",
    bound: Math.min(Math.max(latest?.bound ?? floor, floor), best.cost),
    seconds,
    reasons: [],
    details: {
      model: "ended early",
      variables: 0,
      binaries: 0,
      constraints: 0,
      iterations: 0,
      nodes: 0,
    },
  };
}

export const SOLVE_TASK: TaskKind<SolveRequest, SolveProgress, Result> = {
  name: "solve",
  timeLimit: (request) => request.settings.timeLimit,
  merge: mergeProgress,
  resume: (request, { plan }) =>
    plan ? { ...request, hints: [bare(plan), ...(request.hints ?? [])] } : request,
  salvage: bestAtHand,
};

/** Solves in the pool, with nothing stored. Once `finish` aborts, solves return their best so far. */
export function solveIn(pool: Pool, settings: SolverSettings, finish?: AbortSignal): Solve {
  const jobs = new Set<{ finish(): void }>();
  finish?.addEventListener("abort", () => jobs.forEach((job) => job.finish()));
  return async (question, onProgress) => {
    const request = { ...question, settings };
    if (finish?.aborted) return bestAtHand(request);
    const job = pool.submit(SOLVE_TASK, request, { onProgress });
    jobs.add(job);
    return (await job.outcome.finally(() => jobs.delete(job))).output;
  };
}
