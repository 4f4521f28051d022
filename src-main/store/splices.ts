import type { RowSplice } from "#shared/api/api.ts";
import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow, TableName } from "#shared/case/types.ts";

/** Differences this close together share a splice, which bounds the number of splices. */
const NEAR_ROWS = 16;

/** Splices that turn one case's tables into another's, leaving out most rows that stay. */
export function splicesBetween(before: DraftCase, after: DraftCase): RowSplice[] {
  return TABLE_NAMES.flatMap((table) => tableSplices(table, before[table], after[table]));
}

function tableSplices(table: TableName, before: DraftRow[], after: DraftRow[]): RowSplice[] {
  const { columns } = TABLES[table];
  const same = (a?: DraftRow, b?: DraftRow): boolean =>
    a === b || columns.every(({ key }) => a?.[key] === b?.[key]);
  let tail = 0;
  const shorter = Math.min(before.length, after.length);
  while (tail < shorter && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;

  const runs: { start: number; end: number }[] = [];
  const [beforeEnd, afterEnd] = [before.length - tail, after.length - tail];
  for (let row = 0; row < Math.max(beforeEnd, afterEnd); row++) {
    if (row < shorter - tail && same(before[row], after[row])) continue;
    const last = runs.at(-1);
    if (last && row - last.end < NEAR_ROWS) last.end = row + 1;
    else runs.push({ start: row, end: row + 1 });
  }
  return runs.map(({ start, end }) => ({
    table,
    start,
    remove: Math.min(end, beforeEnd) - start,
    insert: after.slice(start, Math.min(end, afterEnd)),
  }));
}
