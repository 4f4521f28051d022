import { z } from "zod";
import { amount } from "#shared/changes/kind.ts";
import { moveCurve, ranges } from "#main/analysis/near-plans.ts";
import { today } from "../answers.ts";
import { Refusal } from "../failure.ts";
import { scenarioInLane, type Topic } from "../handler.ts";
import { after, before, measured } from "../measured.ts";

const measuredInLane = scenarioInLane.extend({ from: z.enum(["baseline", "parent"]).optional() });

export const certaintyHandlers: Topic<
  "certainty.measure" | "certainty.ranges" | "certainty.upheaval"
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
};
