import { z } from "zod";
import { cliffsOf } from "#shared/certainty/cliffs.ts";
import { doubtsSchema, MOST_WORLDS, worldSchema } from "#shared/certainty/outlook.ts";
import { amount } from "#shared/changes/kind.ts";
import { hasPlan } from "#shared/result.ts";
import { forecast } from "#main/analysis/forecast.ts";
import { moveCurve, ranges } from "#main/analysis/near-plans.ts";
import { stressTable } from "#main/analysis/stress.ts";
import { inBackground } from "../analysing.ts";
import { today } from "../answers.ts";
import { Refusal } from "../failure.ts";
import { scenarioInLane, type Topic } from "../handler.ts";
import { after, before, measured } from "../measured.ts";

const measuredInLane = scenarioInLane.extend({ from: z.enum(["baseline", "parent"]).optional() });

export const certaintyHandlers: Topic<
  | "certainty.measure"
  | "certainty.ranges"
  | "certainty.upheaval"
  | "certainty.cliffs"
  | "certainty.forecast"
  | "certainty.stress"
> = {
  "certainty.measure": {
    request: measuredInLane,
    run: (context, request) =>
      context.lanes.run(
        request.lane,
        async (signals) => (await measured(context, request, signals)).answer,
      ),
  },
  "certainty.ranges": {
    request: measuredInLane.extend({ side: z.enum(["before", "after"]), almost: amount }),
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const sides = await measured(context, request, signals);
        const solved = request.side === "before" ? before(sides) : after(sides);
        return ranges(context.studies.studyFor(signals), solved, request.almost, "share");
      }),
  },
  "certainty.upheaval": {
    request: measuredInLane.extend({ fromToday: z.boolean().optional() }),
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const study = context.studies.studyFor(signals);
        const sides = await measured(context, request, signals);
        const { world, variant } = sides.cases;
        if (!request.fromToday)
          return moveCurve(study, after(sides), before(sides).plan, world !== variant);
        const bought = await today(context, request, signals);
        if (!bought) throw new Refusal("missing", "The case does not say what is bought today.");
        const isTodaysWorld = !context.scenarios.cases(request).world;
        const isLikeForLike = isTodaysWorld && bought.cautions.length === 0;
        return moveCurve(study, after(sides), bought.plan, isLikeForLike);
      }),
  },
  "certainty.cliffs": {
    request: scenarioInLane,
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const { data, plan } = after(await measured(context, request, signals));
        return cliffsOf(data, plan);
      }),
  },
  "certainty.forecast": {
    request: scenarioInLane.extend({ doubts: doubtsSchema }),
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const solved = after(await measured(context, request, signals));
        const solve = inBackground(context, { ...signals, caseId: request.caseId });
        return forecast(solve, context.studies.studyFor(signals), solved, request.doubts);
      }),
  },
  "certainty.stress": {
    request: measuredInLane.extend({ worlds: z.array(worldSchema).max(MOST_WORLDS) }),
    run: (context, request) =>
      context.lanes.run(request.lane, async (signals) => {
        const sides = await measured(context, request, signals);
        const { answer, cases } = sides;
        const hasDeal = cases.variant !== cases.baseline && cases.variant !== cases.world;
        const isComparable = hasDeal && hasPlan(answer.world?.result ?? answer.baseline);
        const noDeal = isComparable ? before(sides) : undefined;
        const solve = inBackground(context, { ...signals, caseId: request.caseId });
        return stressTable(solve, after(sides), noDeal, request.worlds);
      }),
  },
};
