import { z } from "zod";
import { DEFAULT_UP_TO } from "#shared/leverage/types.ts";
import { leverageTable } from "#main/analysis/leverage.ts";
import { midYearTiers } from "#main/analysis/mid-year.ts";
import { RESPONSE_GAP, responseCurve } from "#main/analysis/response.ts";
import { fromPlan, improvable } from "../analysing.ts";
import type { Topic } from "../handler.ts";

export const leverageHandlers: Topic<"leverage.table" | "leverage.response" | "midYear.tiers"> = {
  "leverage.table": {
    request: improvable.extend({ first: z.string().optional() }),
    run: (context, { first, ...asked }) =>
      fromPlan(context, asked, ({ solve, data, current }, emit) =>
        leverageTable(
          solve,
          data,
          current,
          (table, progress) => emit({ type: "leverageTable", lane: asked.lane, table, progress }),
          first,
        ),
      ),
  },
  "leverage.response": {
    request: improvable.extend({
      supplier: z.string(),
      upTo: z.number().gt(0).lt(1).optional(),
    }),
    run: (context, { upTo = DEFAULT_UP_TO, ...asked }) =>
      fromPlan(
        context,
        asked,
        ({ solve, ...start }, emit) =>
          responseCurve(solve, { ...start, supplier: asked.supplier, upTo }, (curve, progress) =>
            emit({ type: "responseCurve", lane: asked.lane, curve, progress }),
          ),
        { gap: RESPONSE_GAP },
      ),
  },
  "midYear.tiers": {
    request: improvable,
    run: (context, asked) =>
      fromPlan(context, asked, ({ solve, data, current }, emit) =>
        midYearTiers(solve, data, current, (tiers) =>
          emit({ type: "tierCourses", lane: asked.lane, tiers }),
        ),
      ),
  },
};
