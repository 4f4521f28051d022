import type { RowSplice } from "#shared/api/api.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { withoutUnset } from "#renderer/components/without-unset.ts";

/** One user action on one table. Every position is one from before the action. */
export interface RowEdit {
  /** The cells to set in each row, where `undefined` empties one. `null` deletes the row. */
  rows: Map<number, DraftRow | null>;
  insert?: { at: number; rows: DraftRow[] };
}

export function insertion(at: number, rows: DraftRow[]): RowEdit {
  return { rows: new Map(), insert: { at, rows } };
}

export function deletion(positions: number[]): RowEdit {
  return { rows: new Map(positions.map((position) => [position, null])) };
}

function sameRow(a: DraftRow = {}, b: DraftRow = {}): boolean {
  return a === b || Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
}

/** From the last row up, so that no splice moves the next. Rows are inserted below all others edited. */
export function splicesFor(table: TableName, rows: DraftRow[], edit: RowEdit): RowSplice[] {
  const runs: RowSplice[] = [];
  for (const [position, cells] of [...edit.rows].sort(([a], [b]) => a - b)) {
    const row = cells && withoutUnset({ ...rows[position], ...cells });
    if (row && sameRow(row, rows[position])) continue;
    let run = runs.at(-1);
    if (!run || run.start + run.remove < position)
      runs.push((run = { table, start: position, remove: 0, insert: [] }));
    run.remove++;
    if (row) run.insert.push(row);
  }
  if (edit.insert?.rows.length)
    runs.push({ table, start: edit.insert.at, remove: 0, insert: edit.insert.rows });
  return runs.reverse();
}

/** One splice that makes `to` of `from`, leaving the rows at either end that stay. */
export function spliceBetween(table: TableName, from: DraftRow[], to: DraftRow[]): RowSplice[] {
  const { head, tail } = sameEnds(from, to);
  const [remove, insert] = [from.length - head - tail, to.slice(head, to.length - tail)];
  return remove + insert.length > 0 ? [{ table, start: head, remove, insert }] : [];
}

function sameEnds(from: DraftRow[], to: DraftRow[]): { head: number; tail: number } {
  const shorter = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shorter && sameRow(from[head], to[head])) head++;
  while (head + tail < shorter && sameRow(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  return { head, tail };
}

/**
 * The same edit for a table that has changed since it was made, as by an undo just before it.
 * `null` where one of its rows can no longer be told.
 */
export function rebase(edit: RowEdit, from: DraftRow[], to: DraftRow[]): RowEdit | null {
  const { head, tail } = sameEnds(from, to);
  const onlyOneDiffers = from.length === to.length && head + tail + 1 === to.length;
  const moved = (position: number): number | undefined => {
    if (position >= from.length - tail) return position + to.length - from.length;
    const stays = from.length === to.length && sameRow(from[position], to[position]);
    return position < head || onlyOneDiffers || stays ? position : undefined;
  };
  const rows: RowEdit["rows"] = new Map();
  for (const [position, cells] of edit.rows) {
    const now = moved(position);
    if (now === undefined) return null;
    rows.set(now, cells);
  }
  return {
    rows,
    insert: edit.insert && { ...edit.insert, at: moved(edit.insert.at) ?? to.length },
  };
}
