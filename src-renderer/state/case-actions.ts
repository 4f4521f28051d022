import type { ExampleName } from "#shared/api/api.ts";
import type { Scenario } from "#shared/workspace.ts";
import { host } from "../transport.ts";
import { ask } from "./ask.ts";
import { freeVariantName } from "./edits.ts";
import { navigation } from "./navigation.svelte.ts";
import { toasts } from "./toasts.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

export async function createCase(name: string): Promise<boolean> {
  const created = await workspace.act("case.create", { name });
  if (created) navigation.openData("settings");
  return created;
}

export async function addExample(example: ExampleName): Promise<void> {
  if (await workspace.act("case.addExample", { example })) navigation.open("plan");
}

export async function saveCaseFile(caseId: string): Promise<void> {
  const file = await ask("case.save", { caseId });
  if (file) await host.saveFile(file);
}

/** A variant with no changes of its own yet, opened where changes are made. */
export async function createVariant(parent: Scenario): Promise<void> {
  void workspace.select(parent);
  const created = await workspace.actOnLatest(() => ({
    method: "variant.create",
    request: {
      caseId: parent.caseId,
      parentId: parent.variantId,
      name: freeVariantName(),
      changes: [],
    },
  }));
  if (created) navigation.open("what-if");
}

/** The rest act on the variant, or without one on the case. */
export function update(
  { caseId, variantId }: Scenario,
  fields: { name?: string; notes?: string },
): Promise<boolean> {
  return variantId === null
    ? workspace.act("case.update", { caseId, ...fields })
    : workspace.act("variant.update", { variantId, ...fields });
}

export function duplicate({ caseId, variantId }: Scenario): Promise<boolean> {
  return variantId === null
    ? workspace.act("case.duplicate", { caseId })
    : workspace.act("variant.duplicate", { variantId });
}

export async function remove({ caseId, variantId }: Scenario, name: string): Promise<void> {
  const removed = await (variantId === null
    ? workspace.act("case.delete", { caseId })
    : workspace.act("variant.delete", { variantId }));
  if (removed) toasts.notice(`Deleted “${name}”. Undo brings it back.`);
}

export async function travel(direction: "undo" | "redo"): Promise<void> {
  let label: string | null = null;
  const done = await workspace.actOnLatest(() => {
    label = direction === "undo" ? workspace.undoLabel : workspace.redoLabel;
    return label === null ? null : { method: `history.${direction}` as const, request: {} };
  });
  if (done) toasts.notice(`${direction === "undo" ? "Undone" : "Redone"}: ${label}`);
}
