import { z } from "zod";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import type { Case } from "#shared/case/types.ts";
import {
  DEFAULT_UP_TO,
  type AnalysisProgress,
  type LeverageTable,
} from "#shared/leverage/types.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { compare } from "#main/analysis/compare.ts";
import { leverageTable } from "#main/analysis/leverage.ts";
import { RESPONSE_GAP, responseCurve } from "#main/analysis/response.ts";
import type { Solve } from "#main/analysis/solve.ts";
import { Refusal } from "../failure.ts";
import { scenarioInLane, type Context, type Topic } from "../handler.ts";
import type { LaneSignals } from "../lanes.ts";

/** On a case too large to prove, these keep the figures coming. */
const SECONDS_A_SOLVE = 10;
const SECONDS_FOR_THE_PLAN = 30;

type Call = LaneSignals & { caseId: string; improve?: boolean };

const improvable = scenarioInLane.extend({ improve: z.boolean().optional() });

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

function inBackground({ solves }: Context, call: Call, tighter: { gap?: number } = {}): Solve {
  const settings = { timeLimit: SECONDS_A_SOLVE, ...tighter };
  return solves.solveFor({ ...call, priority: "background", settings });
}

export const leverageHandlers: Topic<"leverage.table" | "leverage.response"> = {
  "leverage.table": {
    request: improvable.extend({ first: z.string().optional() }),
    run: (context, { lane, improve, first, ...scenario }) =>
      context.lanes.run(lane, async (signals) => {
        const call = { ...signals, caseId: scenario.caseId, improve };
        const cases = context.scenarios.cases(scenario);
        const current = await planOf(context, call, cases);
        const solve = inBackground(context, call);
        const report = (table: LeverageTable, progress: AnalysisProgress): void => {
          signals.cancelled.throwIfAborted();
          context.emit({ type: "leverageTable", lane, table, progress });
        };
        return leverageTable(solve, cases.variant, current, report, first);
      }),
  },
  "leverage.response": {
    request: improvable.extend({
      supplier: z.string(),
      upTo: z.number().gt(0).lt(1).optional(),
    }),
    run: (context, { lane, supplier, upTo = DEFAULT_UP_TO, improve, ...scenario }) =>
      context.lanes.run(lane, async (signals) => {
        const call = { ...signals, caseId: scenario.caseId, improve };
        const cases = context.scenarios.cases(scenario);
        if (!namesIn(cases.variant).supplier.has(supplier))
          throw new Refusal("missing", unknownNameMessage("supplier", supplier));
        const current = await planOf(context, call, cases);
        const question = { data: cases.variant, current, supplier, upTo };
        const solve = inBackground(context, call, { gap: RESPONSE_GAP });
        return responseCurve(solve, question, (curve, progress) => {
          signals.cancelled.throwIfAborted();
          context.emit({ type: "responseCurve", lane, curve, progress });
        });
      }),
  },
};
