import type { RowSplice } from "#shared/api/api.ts";
import type { TableName } from "#shared/case/types.ts";
import { getOrAdd, required } from "#shared/collections.ts";
import type { PurchaseRow } from "#shared/import/preview.ts";
import type { CaseFields, Cases } from "./cases.ts";
import type { Database } from "./database.ts";
import { TableEditor } from "./rows.ts";
import type { VariantRecord, Variants } from "./variants.ts";

/** What actions are made of. History stores these as JSON, so add kinds but never change one. */
export type Edit =
  | { type: "case"; caseId: string; fields: Partial<CaseFields> }
  | { type: "rows"; caseId: string; splices: RowSplice[] }
  | { type: "purchasesToday"; caseId: string; rows: PurchaseRow[] }
  | { type: "putVariant"; variant: VariantRecord }
  | { type: "removeVariant"; id: string };

export interface Records {
  db: Database;
  cases: Cases;
  variants: Variants;
}

/** Returns the edit that takes it back. */
export function applyEdit({ db, cases, variants }: Records, edit: Edit): Edit {
  switch (edit.type) {
    case "case": {
      const old = Object.entries(required(cases.find(edit.caseId)));
      cases.update(edit.caseId, edit.fields);
      return { ...edit, fields: Object.fromEntries(old.filter(([key]) => key in edit.fields)) };
    }
    case "rows": {
      const editors = new Map<TableName, TableEditor>();
      const editorOf = (table: TableName): TableEditor =>
        getOrAdd(editors, table, () => new TableEditor(db, edit.caseId, table));
      const splices = edit.splices.map((splice) => editorOf(splice.table).splice(splice)).reverse();
      for (const editor of editors.values()) editor.save();
      cases.revise(edit.caseId);
      return { ...edit, splices };
    }
    case "purchasesToday": {
      const rows = cases.purchasesToday(edit.caseId);
      cases.setPurchasesToday(edit.caseId, edit.rows);
      return { ...edit, rows };
    }
    case "putVariant": {
      const { id } = edit.variant;
      const variant = variants.find(id);
      variants.put(edit.variant);
      return variant ? { type: "putVariant", variant } : { type: "removeVariant", id };
    }
    case "removeVariant": {
      const variant = required(variants.find(edit.id));
      variants.remove(edit.id);
      return { type: "putVariant", variant };
    }
  }
}
