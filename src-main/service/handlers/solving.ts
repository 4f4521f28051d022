import { z } from "zod";
import type { Answer, RequestOf } from "../../../src-shared/api/api.ts";
import type { Case } from "../../../src-shared/case/types.ts";
import { hasPlan, type Estimate, type SolveProgress } from "../../../src-shared/result.ts";
import { compare } from "../../analysis/compare.ts";
import { ruleCosts } from "../../analysis/rule-costs.ts";
import type { Solve } from "../../analysis/solve.ts";
import { Refusal } from "../failure.ts";
import { field, type Context, type Topic } from "../handler.ts";
import type { LaneSignals } from "../lanes.ts";
import { baselineOf } from "../lookup.ts";

const inLane = z.object({ lane: field.id });
const scenarioInLane = inLane.extend({ caseId: field.id, variantId: field.id.nullable() });
const NO_SAVING: Estimate = { value: 0, low: 0, high: 0, proved: true };

export async function answer(
  { solves, emit }: Context,
  { lane, improve, ...scenario }: RequestOf<"solve.answer">,
  cases: { baseline: Case; variant: Case },
  signals: LaneSignals,
): Promise<Answer> {
  const { caseId, variantId } = scenario;
  const stored = solves.solveFor({ ...signals, caseId, priority: "interactive", improve });
  const solve: Solve = async (question, onProgress) => {
    const side = question.case === cases.baseline ? baselineOf(caseId) : scenario;
    const result = await stored(solves.withPrevious(side, question), onProgress);
    solves.remember(side, question, result);
    return result;
  };
  const onProgress = (side: "baseline" | "variant", progress: SolveProgress): void =>
    emit({ type: "progress", lane, side, progress });

  if (cases.variant !== cases.baseline) return compare(solve, cases, { onProgress });
  const baseline = await solve({ case: cases.baseline }, (now) => onProgress("baseline", now));
  if (variantId === null) return { baseline, variant: null, saving: null };
  return { baseline, variant: baseline, saving: hasPlan(baseline) ? NO_SAVING : null };
}

export const solveHandlers: Topic<
  "solve.answer" | "solve.ruleCosts" | "lane.finish" | "lane.cancel"
> = {
  "solve.answer": {
    request: scenarioInLane.extend({ improve: z.boolean().optional() }),
    run: (context, request) =>
      context.lanes.run(request.lane, (signals) =>
        answer(context, request, context.scenarios.cases(request), signals),
      ),
  },
  "solve.ruleCosts": {
    request: scenarioInLane,
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const cases = context.scenarios.cases(request);
        const { baseline, variant } = await answer(context, request, cases, signals);
        const current = variant ?? baseline;
        if (!hasPlan(current)) throw new Refusal("invalid", "Rules have a cost only with a plan.");
        const { caseId } = request;
        const solve = context.solves.solveFor({ ...signals, caseId, priority: "background" });
        return ruleCosts(solve, cases.variant, current);
      }),
  },
  "lane.finish": {
    request: inLane,
    run({ lanes }, { lane }) {
      lanes.finish(lane);
      return null;
    },
  },
  "lane.cancel": {
    request: inLane,
    run({ lanes }, { lane }) {
      lanes.cancel(lane);
      return null;
    },
  },
};
