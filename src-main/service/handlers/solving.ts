import { hasPlan } from "#shared/result.ts";
import { ruleCosts } from "#main/analysis/rule-costs.ts";
import { improvable } from "../analysing.ts";
import { answer } from "../answers.ts";
import { Refusal } from "../failure.ts";
import { inLane, scenarioInLane, type Topic } from "../handler.ts";

export const solveHandlers: Topic<
  "solve.answer" | "solve.ruleCosts" | "lane.finish" | "lane.cancel"
> = {
  "solve.answer": {
    request: improvable,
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
