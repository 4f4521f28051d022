import { z } from "zod";
import { changeSchema, type Change } from "#shared/changes/change.ts";
import { name } from "#shared/changes/kind.ts";
import type { Variant } from "#shared/workspace.ts";
import { DEEPEST_VARIANT } from "../files/case-file.ts";
import type { Action } from "../store/action.ts";
import { Refusal } from "./failure.ts";
import { field, type Context } from "./handler.ts";
import { openLineage } from "./lookup.ts";
import { pinMatches } from "./pin-matches.ts";

export const newVariant = z.object({
  parentId: field.id.nullable(),
  name,
  changes: z.array(changeSchema),
});

/** Any deeper, and the saved case could not be opened. */
export function checkDepth(ancestors: Variant[]): void {
  if (ancestors.length >= DEEPEST_VARIANT)
    throw new Refusal("invalid", `Variants go at most ${DEEPEST_VARIANT} levels deep.`);
}

export function pinned(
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
  checkDepth(ancestors);
  const changes = pinned(context, caseId, ancestors, given);
  return action.addVariant(caseId, { parentId, name, notes: "", changes });
}
