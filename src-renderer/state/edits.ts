import type { RowSplice } from "#shared/api/api.ts";
import type { Mend } from "#shared/case/problems.ts";
import type { DraftCase, DraftRow, Rule } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { groupBy } from "#shared/collections.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

const MOST_ARGUMENTS = 10_000;

/** "Variant 3": the first such name that the selected case does not use. */
export function freeVariantName(): string {
  const taken = new Set(scenario.summary?.variants.map(({ name }) => name));
  let number = 1;
  while (taken.has(`Variant ${number}`)) number++;
  return `Variant ${number}`;
}

/** Edits the selected variant's own changes. On the baseline it starts a variant, called `name`. */
export function editChanges(edit: (own: Change[]) => Change[], name?: string): Promise<boolean> {
  return workspace.actOnLatest<"variant.update" | "variant.create">(() => {
    const { summary, variant } = scenario;
    if (!summary) return null;
    const changes = edit(variant?.changes ?? []);
    return variant
      ? { method: "variant.update", request: { variantId: variant.id, changes } }
      : {
          method: "variant.create",
          request: { caseId: summary.id, parentId: null, name: name ?? freeVariantName(), changes },
        };
  });
}

/** Writes changes into the selected case's own tables. */
export function changeCase(changes: Change[]): Promise<boolean> {
  return workspace.actOnLatest(
    () =>
      workspace.selected && {
        method: "case.applyChanges",
        request: { caseId: workspace.selected.caseId, changes },
      },
  );
}

/** The rows after splices that all belong to their table. */
export function spliced(rows: DraftRow[], splices: RowSplice[]): DraftRow[] {
  let result = [...rows];
  for (const { start, remove, insert } of splices)
    // A call takes only so many arguments, and a paste may bring more rows than that.
    if (insert.length < MOST_ARGUMENTS) result.splice(start, remove, ...insert);
    else result = result.slice(0, start).concat(insert, result.slice(start + remove));
  return result;
}

/** Edits the selected case's tables as one undo step, called `label`. */
export function editRows(label: string, edit: (draft: DraftCase) => RowSplice[]): Promise<boolean> {
  return workspace.actOnLatest(() => {
    if (!workspace.stored) return null;
    const { id: caseId, revision, data } = workspace.stored;
    const splices = edit(data);
    if (splices.length === 0) return null;
    const after = { ...data };
    for (const [table, own] of groupBy(splices, (splice) => splice.table))
      after[table] = spliced(data[table], own);
    const nextRevision = crypto.randomUUID();
    return {
      method: "case.editRows",
      request: { caseId, revision, nextRevision, label, splices },
      makes: { revision: nextRevision, data: after },
    };
  });
}

/** Adds a rule to the selected case itself. */
export function addRule(rule: Rule): Promise<boolean> {
  return editRows("Add rule", ({ rules }) => [
    { table: "rules", start: rules.length, remove: 0, insert: [rule] },
  ]);
}

/** Makes the edit that a problem offers, unless its table has changed since it was checked. */
export function applyMend({ label, rows }: Mend): Promise<boolean> {
  const checked = scenario.checkedDraft?.[rows.table];
  return editRows(label, (draft) => (draft[rows.table] === checked ? [rows] : []));
}
