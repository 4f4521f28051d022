import { z } from "zod";
import { changeSchema, type Change } from "../../../src-shared/changes/change.ts";
import { name } from "../../../src-shared/changes/kind.ts";
import type { Variant } from "../../../src-shared/workspace.ts";
import { DEEPEST_VARIANT } from "../../files/case-file.ts";
import type { Action } from "../../store/action.ts";
import { Refusal } from "../failure.ts";
import { field, type Context, type Topic } from "../handler.ts";
import { freeName, openLineage, openVariant } from "../lookup.ts";
import { pinMatches } from "../pin-matches.ts";

const oneVariant = z.object({ variantId: field.id });
const changes = z.array(changeSchema);
export const newVariant = z.object({ parentId: field.id.nullable(), name, changes });

function pinned(
  { scenarios }: Context,
  caseId: string,
  ancestors: Variant[],
  own: Change[],
): Change[] {
  const inherited = ancestors.flatMap((variant) => variant.changes);
  return pinMatches(() => scenarios.check(caseId).case, inherited, own);
}

export function addVariant(
  context: Context,
  action: Action,
  caseId: string,
  { parentId, name, changes: given }: z.output<typeof newVariant>,
): string {
  const ancestors = openLineage(context.store, { caseId, variantId: parentId });
  if (ancestors.length >= DEEPEST_VARIANT)
    throw new Refusal("invalid", `Variants go at most ${DEEPEST_VARIANT} levels deep.`);
  const changes = pinned(context, caseId, ancestors, given);
  return action.addVariant(caseId, { parentId, name, notes: "", changes });
}

export const variantHandlers: Topic<`variant.${"create" | "update" | "duplicate" | "delete"}`> = {
  "variant.create": {
    request: newVariant.extend({ caseId: field.id }),
    run: (context, { caseId, ...variant }) =>
      context.store.act("New variant", (action) => ({
        caseId,
        variantId: addVariant(context, action, caseId, variant),
      })),
  },
  "variant.update": {
    request: z.strictObject({
      variantId: field.id,
      name: name.optional(),
      notes: z.string().optional(),
      changes: changes.optional(),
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
