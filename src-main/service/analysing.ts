import { z } from "zod";
import type { AppEvent, InLane } from "#shared/api/api.ts";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import type { Case } from "#shared/case/types.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { compare } from "../analysis/compare.ts";
import type { Solve } from "../analysis/solve.ts";
import { Refusal } from "./failure.ts";
import { scenarioInLane, type Context } from "./handler.ts";
import type { LaneSignals } from "./lanes.ts";

/** On a case too large to prove, these keep the figures coming. */
const SECONDS_A_SOLVE = 10;
const SECONDS_FOR_THE_PLAN = 30;

type Call = LaneSignals & { caseId: string; improve?: boolean };

type Asked = Scenario & InLane & { improve?: boolean; supplier?: string };
type Start = { solve: Solve; data: Case; current: PlanResult };

export const improvable = scenarioInLane.extend({ improve: z.boolean().optional() });

/** The plan that `solve.answer` gives, kept as "good enough" if it takes too long to prove. */
async function planOf(
  { solves, pool }: Context,
  call: Call,
  cases: { baseline: Case; variant: Case },
): Promise<PlanResult> {
  pool.warm();
  const solve: Solve = async (question) => {
    const overdue = new AbortController();
    const timer = setTimeout(() => overdue.abort(), SECONDS_FOR_THE_PLAN * 1000);
    const finished = AbortSignal.any([call.finished, overdue.signal]);
    const stored = solves.solveFor({ ...call, finished, priority: "interactive" });
    return stored(question).finally(() => clearTimeout(timer));
  };
  const result =
    cases.variant === cases.baseline
      ? await solve({ case: cases.baseline })
      : (await compare(solve, cases)).variant;
  if (hasPlan(result)) return result;
  throw new Refusal("invalid", "There is no plan to negotiate from.", result.reasons);
}

export function inBackground(
  { solves }: Context,
  call: Call,
  tighter: { gap?: number } = {},
): Solve {
  const settings = { timeLimit: SECONDS_A_SOLVE, ...tighter };
  return solves.solveFor({ ...call, priority: "background", settings });
}

/** Runs an analysis from the scenario's plan, in its lane. `emit` ends it once it is cancelled. */
export function fromPlan<T>(
  context: Context,
  { caseId, variantId, lane, supplier, improve }: Asked,
  work: (start: Start, emit: (event: AppEvent) => void) => Promise<T>,
  tighter?: { gap: number },
): Promise<T> {
  return context.lanes.run(lane, async (signals) => {
    const call = { ...signals, caseId, improve };
    const cases = context.scenarios.cases({ caseId, variantId });
    if (supplier !== undefined && !namesIn(cases.variant).supplier.has(supplier))
      throw new Refusal("missing", unknownNameMessage("supplier", supplier));
    const current = await planOf(context, call, cases);
    const solve = inBackground(context, call, tighter);
    return work({ solve, data: cases.variant, current }, (event) => {
      signals.cancelled.throwIfAborted();
      context.emit(event);
    });
  });
}
