import type { CaseNames, Rename } from "#shared/case/names.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { sum } from "#shared/collections.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

/** An edit of one name, which could be made in every table and variant instead. */
export interface RenameOffer {
  rename: Rename;
  /** How many rows still hold the old name. */
  rows: number;
  /** The edit's undo label, and the revision that it made. */
  label: string;
  revision: string;
}

/** `names` are those from before the edit. Changing one that exists for another renames nothing. */
export function offerToRename(rename: Rename, names: CaseNames, label: string): RenameOffer | null {
  const { kind, from, to } = rename;
  const { stored } = workspace;
  if (!stored || (names[kind].has(from) && names[kind].has(to))) return null;
  const rows = sum(
    TABLE_NAMES,
    (table) => stored.data[table].filter((row) => row[kind] === from).length,
  );
  const changes = JSON.stringify(
    scenario.summary?.variants.map((variant) => variant.changes) ?? [],
  );
  const isUsed = rows > 0 || changes.includes(JSON.stringify(from));
  return isUsed ? { rename, rows, label, revision: stored.revision } : null;
}

/** An offer lapses once its edit is no longer the last thing done. */
export function stands({ label, revision }: RenameOffer): boolean {
  return workspace.stored?.revision === revision && workspace.undoLabel === label;
}

/** The rename takes the place of the single edit, so that the two are one undo step. */
export async function renameEverywhere(offer: RenameOffer): Promise<void> {
  const caseId = workspace.stored?.id;
  const undone = await workspace.actOnLatest(() =>
    stands(offer) ? { method: "history.undo", request: {} } : null,
  );
  if (!undone || !caseId) return;
  const renamed = await workspace.act("case.renameEntity", { caseId, rename: offer.rename });
  if (!renamed) await workspace.act("history.redo", {});
}
