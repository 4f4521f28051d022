import { z } from "zod";
import { briefFor, withBrief } from "#shared/brief/brief.ts";
import { greatest } from "#shared/collections.ts";
import { valueSchema, type Round } from "#shared/negotiation/rounds.ts";
import { margin } from "#main/files/file-briefs.ts";
import { quoteBetween } from "#main/files/import/outcome/quote.ts";
import { Refusal } from "../failure.ts";
import { field, type Topic } from "../handler.ts";
import { baselineOf, openCase } from "../lookup.ts";
import { onTerms } from "../on-terms.ts";

export const roundHandlers: Topic<"rounds.agree"> = {
  "rounds.agree": {
    request: z.strictObject({
      caseId: field.id,
      revision: field.id,
      round: z.int().min(0),
      values: z.array(valueSchema.nullable()),
      target: valueSchema.shape.saving.optional(),
      margin: margin.optional(),
    }),
    run: ({ store, scenarios }, { caseId, revision, round, values, target, margin }) =>
      store.act("Agree", (action) => {
        const record = openCase(store, caseId);
        const { rounds = [] } = record.kept;
        if (record.revision !== revision || values.length !== rounds.length)
          throw new Refusal("stale", "The case changed before this. Look at the offer again.");
        const agreed = rounds[round];
        if (!agreed || agreed.closed) throw new Refusal("missing", "That offer is no longer open.");

        const { supplier, changes } = agreed;
        const baseline = scenarios.baseline(caseId);
        const after = onTerms(baseline, changes);
        const before = quoteBetween(after, baseline).changes;
        const own = rounds.filter((each) => each.supplier === supplier);
        const agreement = 1 + greatest(own, ({ closed }) => closed?.agreement ?? 0);
        const close = (each: Round, at: number): Round => {
          if (each.supplier !== supplier || each.closed) return each;
          const value = values[at] ?? undefined;
          return { ...each, closed: { agreement, value, target, ...(at === round && { before }) } };
        };
        const brief = briefFor(record.briefs, supplier);
        action.replaceData(caseId, store.cases.draft(record), after);
        action.updateCase(caseId, {
          kept: { ...record.kept, rounds: rounds.map(close) },
          // The positions were towards the old terms. Their variants stay.
          briefs: withBrief(record.briefs, { ...brief, picks: {}, margin: margin ?? brief.margin }),
        });
        return baselineOf(caseId);
      }),
  },
};
