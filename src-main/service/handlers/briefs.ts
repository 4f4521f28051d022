import { z } from "zod";
import { briefFor, ROLES, withBrief } from "#shared/brief/brief.ts";
import { name } from "#shared/changes/kind.ts";
import { margin } from "#main/files/file-briefs.ts";
import { addVariant, newVariant } from "../add-variant.ts";
import { Refusal } from "../failure.ts";
import { field, type Topic } from "../handler.ts";
import { baselineOf, freeName, openCase, openVariant } from "../lookup.ts";

export const briefHandlers: Topic<"brief.update"> = {
  "brief.update": {
    request: z.strictObject({
      caseId: field.id,
      supplier: name,
      picks: z.partialRecord(z.enum(ROLES), z.union([field.id, newVariant, z.null()])).optional(),
      margin: margin.nullable().optional(),
      notes: z.string().optional(),
    }),
    run: (context, { caseId, supplier, picks = {}, margin, notes }) =>
      context.store.act("Edit brief", (action) => {
        const { store } = context;
        const { briefs } = openCase(store, caseId);
        const brief = structuredClone(briefFor(briefs, supplier));
        for (const role of ROLES) {
          const pick = picks[role];
          if (pick === null) brief.picks[role] = undefined;
          else if (typeof pick === "string") {
            if (openVariant(store, pick).caseId !== caseId)
              throw new Refusal("invalid", "That variant belongs to another case.");
            brief.picks[role] = pick;
          } else if (pick) {
            const name = freeName(pick.name, store.variants.of(caseId));
            brief.picks[role] = addVariant(context, action, caseId, { ...pick, name });
          }
        }
        if (margin !== undefined) brief.margin = margin ?? undefined;
        if (notes !== undefined) brief.notes = notes;
        action.updateCase(caseId, { briefs: withBrief(briefs, brief) });
        return baselineOf(caseId);
      }),
  },
};
