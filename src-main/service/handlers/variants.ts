import { z } from "zod";
import { addVariant, newVariant, pinned } from "../add-variant.ts";
import { field, type Topic } from "../handler.ts";
import { baselineOf, freeName, openLineage, openVariant } from "../lookup.ts";

const oneVariant = z.object({ variantId: field.id });

export const variantHandlers: Topic<`variant.${"create" | "createAll" | "update" | "duplicate" | "delete"}`> =
  {
    "variant.create": {
      request: newVariant.extend({ caseId: field.id }),
      run: (context, { caseId, ...variant }) =>
        context.store.act("New variant", (action) => ({
          caseId,
          variantId: addVariant(context, action, caseId, variant),
        })),
    },
    "variant.createAll": {
      request: z.object({
        caseId: field.id,
        variants: z.array(newVariant.omit({ parentId: true })).min(1),
      }),
      run: (context, { caseId, variants }) =>
        context.store.act("New variants", (action) => {
          for (const variant of variants)
            addVariant(context, action, caseId, { ...variant, parentId: null });
          return baselineOf(caseId);
        }),
    },
    "variant.update": {
      request: z.strictObject({
        variantId: field.id,
        name: newVariant.shape.name.optional(),
        notes: z.string().optional(),
        changes: newVariant.shape.changes.optional(),
      }),
      run(context, { variantId, name, notes, changes: given }) {
        const label = given ? "Change variant" : name ? "Rename variant" : "Edit notes";
        return context.store.act(label, (action) => {
          const { caseId, parentId } = openVariant(context.store, variantId);
          const ancestors = openLineage(context.store, { caseId, variantId: parentId });
          const changes = given && pinned(context, caseId, ancestors, given);
          action.updateVariant(variantId, { name, notes, changes });
          return { caseId, variantId };
        });
      },
    },
    "variant.duplicate": {
      request: oneVariant,
      run: ({ store }, { variantId }) =>
        store.act("Duplicate variant", (action) => {
          const { caseId, ...variant } = openVariant(store, variantId);
          const name = freeName(`${variant.name} copy`, store.variants.of(caseId));
          return { caseId, variantId: action.addVariant(caseId, { ...variant, name }) };
        }),
    },
    "variant.delete": {
      request: oneVariant,
      run: ({ store }, { variantId }) =>
        store.act("Delete variant", (action) => {
          const { caseId } = openVariant(store, variantId);
          action.removeVariant(variantId);
          return { caseId, variantId };
        }),
    },
  };
