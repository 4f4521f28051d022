import { z } from "zod";
import { emptyCase } from "#shared/case/types.ts";
import { name } from "#shared/changes/kind.ts";
import { required } from "#shared/collections.ts";
import { keptSchema } from "#shared/kept/kept.ts";
import { caseOptions } from "#main/files/draft-schema.ts";
import type { Store } from "#main/store/store.ts";
import { addWholeCase, preparationOf } from "../add-case.ts";
import { Refusal } from "../failure.ts";
import { field, oneCase, type Topic } from "../handler.ts";
import { baselineOf, openCase } from "../lookup.ts";

const unitName = z.string().trim().max(50);

function checkDeleted(store: Store, caseId: string): void {
  if (store.cases.find(caseId)?.state !== "deleted")
    throw new Refusal("missing", "That case is not among the deleted ones.");
}

function updateLabel(fields: object): string {
  const given = Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : key));
  const labels: Record<string, string> = { name: "Rename case", notes: "Edit notes" };
  return labels[given.join()] ?? "Change case settings";
}

export const caseHandlers: Topic<`case.${
  "create" | "update" | "keep" | "duplicate" | "delete" | "listDeleted" | "restore" | "erase"}`> = {
  "case.create": {
    request: z.object({ name }),
    run: ({ store }, { name }) =>
      store.act("New case", (action) => baselineOf(action.addCase(emptyCase(name)))),
  },
  "case.update": {
    request: z.strictObject({
      caseId: field.id,
      name: name.optional(),
      notes: z.string().optional(),
      currency: unitName.optional(),
      unit: unitName.optional(),
      options: caseOptions.optional(),
    }),
    run: ({ store }, { caseId, ...fields }) =>
      store.act(updateLabel(fields), (action) => {
        action.updateCase(openCase(store, caseId).id, fields);
        return baselineOf(caseId);
      }),
  },
  "case.keep": {
    request: oneCase.extend({ label: name, kept: keptSchema }),
    run: ({ store }, { caseId, label, kept }) =>
      store.act(label, (action) => {
        action.updateCase(caseId, { kept: { ...openCase(store, caseId).kept, ...kept } });
        return baselineOf(caseId);
      }),
  },
  "case.duplicate": {
    request: oneCase,
    run: ({ store }, { caseId }) =>
      store.act("Duplicate case", (action) => {
        const record = openCase(store, caseId);
        const draft = store.cases.draft({ ...record, name: `${record.name} copy` });
        const copy = { draft, case: null, ...preparationOf(store, record) };
        return baselineOf(addWholeCase(store, action, copy));
      }),
  },
  "case.delete": {
    request: oneCase,
    run: ({ store }, { caseId }) =>
      store.act("Delete case", (action) => {
        openCase(store, caseId);
        action.updateCase(caseId, { state: "deleted", deletedAt: new Date().toISOString() });
        return baselineOf(caseId);
      }),
  },
  "case.listDeleted": {
    request: field.nothing,
    run: ({ store }) =>
      store.cases
        .list("deleted")
        .map(({ id, name, deletedAt }) => ({ id, name, deletedAt: required(deletedAt) }))
        .sort((a, b) => Date.parse(b.deletedAt) - Date.parse(a.deletedAt)),
  },
  "case.restore": {
    request: oneCase,
    run: ({ store }, { caseId }) =>
      store.act("Restore case", (action) => {
        checkDeleted(store, caseId);
        action.updateCase(caseId, { state: "open", deletedAt: null });
        return baselineOf(caseId);
      }),
  },
  "case.erase": {
    request: oneCase,
    run({ store }, { caseId }) {
      checkDeleted(store, caseId);
      store.erase(caseId);
      return { workspace: store.workspace(), focus: null };
    },
  },
};
