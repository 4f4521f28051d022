import { z } from "zod";
import type { RowSplice } from "#shared/api/api.ts";
import { ALL_NAME_KINDS, TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { TableName } from "#shared/case/types.ts";
import { changeSchema } from "#shared/changes/change.ts";
import { name } from "#shared/changes/kind.ts";
import { countOf } from "#shared/format.ts";
import { draftRows } from "#main/files/draft-schema.ts";
import type { Store } from "#main/store/store.ts";
import { Refusal } from "../failure.ts";
import { field, oneCase, type Topic } from "../handler.ts";
import { baselineOf, openCase } from "../lookup.ts";
import { onTerms } from "../on-terms.ts";
import { renameEntity } from "../rename-entity.ts";

const count = z.int().min(0);
const spliceSchemas = TABLE_NAMES.map((table) =>
  z.object({ table: z.literal(table), start: count, remove: count, insert: draftRows(table) }),
);
type SpliceSchema = (typeof spliceSchemas)[number];
const splice = z.discriminatedUnion("table", spliceSchemas as [SpliceSchema, ...SpliceSchema[]]);

function checkRanges(store: Store, caseId: string, splices: RowSplice[]): void {
  const counts = new Map<TableName, number>();
  for (const { table, start, remove, insert } of splices) {
    const rows = counts.get(table) ?? store.cases.rowCount(caseId, table);
    if (start + remove > rows)
      throw new Refusal("invalid", `${TABLES[table].label} has only ${countOf(rows, "row")}.`);
    counts.set(table, rows - remove + insert.length);
  }
}

export const caseDataHandlers: Topic<
  "case.get" | "case.editRows" | "case.renameEntity" | "case.applyChanges"
> = {
  "case.get": {
    request: oneCase,
    run: ({ store }, { caseId }) =>
      store.read(() => {
        const record = openCase(store, caseId);
        const hasToday = store.cases.purchasesToday(caseId).length > 0;
        return { id: caseId, revision: record.revision, data: store.cases.draft(record), hasToday };
      }),
  },
  "case.editRows": {
    request: z.object({
      caseId: field.id,
      revision: field.id,
      nextRevision: z.uuid().optional(),
      label: name,
      splices: z.array(splice),
    }),
    run: ({ store }, { caseId, revision, nextRevision, label, splices }) =>
      store.act(label, (action) => {
        if (openCase(store, caseId).revision !== revision)
          throw new Refusal("stale", "The case changed before this edit. Make the edit again.");
        checkRanges(store, caseId, splices);
        action.spliceRows(caseId, splices);
        if (nextRevision) action.nameRevision(caseId, nextRevision);
        return baselineOf(caseId);
      }),
  },
  "case.renameEntity": {
    request: z.object({
      caseId: field.id,
      rename: z.object({ kind: z.enum(ALL_NAME_KINDS), from: z.string(), to: name }),
    }),
    run: ({ store }, { caseId, rename }) =>
      store.act(`Rename ${rename.kind}`, (action) => {
        renameEntity(store, action, caseId, rename);
        return baselineOf(caseId);
      }),
  },
  "case.applyChanges": {
    request: z.object({ caseId: field.id, changes: z.array(changeSchema) }),
    run: ({ store, scenarios }, { caseId, changes }) =>
      store.act("Apply changes to the case", (action) => {
        const after = onTerms(scenarios.baseline(caseId), changes);
        action.replaceData(caseId, store.cases.draft(openCase(store, caseId)), after);
        return baselineOf(caseId);
      }),
  },
};
