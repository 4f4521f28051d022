import type { DraftCase, TableName } from "#shared/case/types.ts";
import type { Recut } from "#shared/periods/spread.ts";
import { editRows } from "#renderer/state/edits.ts";
import { spliceBetween } from "../grid/row-edit.ts";

/** Puts the open case on another calendar, as one undo step. */
export function recutCase(label: string, recut: (draft: DraftCase) => Recut): Promise<boolean> {
  return editRows(label, (draft) =>
    Object.entries(recut(draft).tables).flatMap(([table, rows]) =>
      spliceBetween(table as TableName, draft[table as TableName], rows),
    ),
  );
}
