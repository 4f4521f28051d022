import { SvelteSet } from "svelte/reactivity";
import { TABLES } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow, TableName } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";
import { TERMS, type TermId } from "#shared/terms/list.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

type Part = TableName | "options";

/** Tables of the first release that most cases leave empty. They wait under "Add…" as the later ones do. */
export const RARE_TABLES: readonly TableName[] = ["priceBreaks", "plants"];

const keys = new SvelteSet<string>();

/** What the user has asked to see in the open case, though it holds nothing yet. */
export const added = {
  /** The column to go to, until a grid has. */
  latest: undefined as string | undefined,
  /** Without a column, the table itself. */
  has: (table: Part, column?: string): boolean =>
    keys.has(keyOf(workspace.stored?.id, table, column)),
  add(table: Part, column?: string): void {
    for (const each of [undefined, column]) keys.add(keyOf(workspace.stored?.id, table, each));
  },
};

/** A term's columns. Rules are sentences, which offer a filter once it has names. */
export function placesOf(id: TermId): { table: Part; column: string }[] {
  return Object.entries(TERMS[id].columns).flatMap(([table, columns]) =>
    table === "rules" ? [] : columns.map(({ key }) => ({ table: table as Part, column: key })),
  );
}

/** Whether something that most cases lack has data or was added. A later table shows whole. */
export function isInSight(draft: DraftCase, table: Part, column?: string): boolean {
  const rows: DraftRow[] = table === "options" ? [draft.options] : draft[table];
  if (column === undefined || (table !== "options" && TABLES[table].added))
    return added.has(table) || rows.length > 0;
  return added.has(table, column) || rows.some((row) => row[column] !== undefined);
}
