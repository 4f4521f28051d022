import { z } from "zod";
import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import {
  DEFAULT_UP_TO,
  type AnalysisProgress,
  type LeverageTable,
} from "#shared/leverage/types.ts";
import { leverageTable } from "#main/analysis/leverage.ts";
import { midYearTiers } from "#main/analysis/mid-year.ts";
import { RESPONSE_GAP, responseCurve } from "#main/analysis/response.ts";
import { improvable, inBackground, planOf } from "../analysing.ts";
import { Refusal } from "../failure.ts";
import type { Topic } from "../handler.ts";

export const leverageHandlers: Topic<"leverage.table" | "leverage.response" | "midYear.tiers"> = {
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
  "midYear.tiers": {
    request: improvable,
    run: (context, { lane, improve, ...scenario }) =>
      context.lanes.run(lane, async (signals) => {
        const call = { ...signals, caseId: scenario.caseId, improve };
        const cases = context.scenarios.cases(scenario);
        const current = await planOf(context, call, cases);
        return midYearTiers(inBackground(context, call), cases.variant, current, (tiers) => {
          signals.cancelled.throwIfAborted();
          context.emit({ type: "tierCourses", lane, tiers });
        });
      }),
  },
};
