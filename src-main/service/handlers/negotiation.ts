import { z } from "zod";
import { changeSchema } from "#shared/changes/change.ts";
import { DEFAULT_SPLIT } from "#shared/negotiation/types.ts";
import { equalOffers } from "#main/analysis/ask/equal-offers.ts";
import { replyTo } from "#main/analysis/ask/reply.ts";
import { roomFor } from "#main/analysis/ask/room.ts";
import { targetPrices } from "#main/analysis/ask/target-prices.ts";
import { compare } from "#main/analysis/compare.ts";
import { margin } from "#main/files/file-briefs.ts";
import { fromPlan, improvable } from "../analysing.ts";
import type { Topic } from "../handler.ts";
import { onTerms } from "../on-terms.ts";

const aboutSupplier = improvable.extend({ supplier: z.string() });
const changes = z.array(changeSchema);

export const negotiationHandlers: Topic<`negotiate.${"room" | "equalOffers" | "reply" | "targetPrices" | "value"}`> =
  {
    "negotiate.room": {
      request: aboutSupplier.extend({ margin, split: z.number().min(0).max(1).optional() }),
      run: (context, { margin, split = DEFAULT_SPLIT, ...asked }) =>
        fromPlan(context, asked, (start) =>
          roomFor({ ...start, supplier: asked.supplier }, { margin, split }),
        ),
    },
    "negotiate.equalOffers": {
      request: aboutSupplier.extend({ changes }),
      run: (context, { changes, ...asked }) =>
        fromPlan(context, asked, (start) => {
          onTerms(start.data, changes);
          return equalOffers({ ...start, supplier: asked.supplier }, changes);
        }),
    },
    "negotiate.reply": {
      request: aboutSupplier.extend({
        theirs: changes,
        saving: z.number().gt(0),
        margin: margin.optional(),
      }),
      run: (context, { theirs, saving, margin, ...asked }) =>
        fromPlan(context, asked, (start) => {
          onTerms(start.data, theirs);
          return replyTo({ ...start, supplier: asked.supplier }, { theirs, saving, margin });
        }),
    },
    "negotiate.targetPrices": {
      request: aboutSupplier,
      run: (context, asked) =>
        fromPlan(context, asked, (start, emit) =>
          targetPrices({ ...start, supplier: asked.supplier }, (list, progress) =>
            emit({ type: "targetPrices", lane: asked.lane, list, progress }),
          ),
        ),
    },
    "negotiate.value": {
      request: improvable.extend({ changes }),
      run: ({ lanes, scenarios, solves }, { lane, improve, changes, ...scenario }) =>
        lanes.run(lane, (signals) => {
          const { variant: baseline } = scenarios.cases(scenario);
          const call = { ...signals, caseId: scenario.caseId, improve };
          const solve = solves.solveFor({ ...call, priority: "interactive" });
          return compare(solve, { baseline, variant: onTerms(baseline, changes) });
        }),
    },
  };
