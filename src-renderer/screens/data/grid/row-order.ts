import type { Column } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import type { RowEdit } from "./row-edit.ts";

export interface Sort {
  column: Column;
  descending: boolean;
}

/** Positions in the order of one column: numbers, then text, and empty cells always last. */
export function sorted(
  positions: number[],
  rows: DraftRow[],
  sort: Sort,
  locale: string,
): number[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sign = sort.descending ? -1 : 1;
  return positions.toSorted((first, second) => {
    const [a, b] = [rows[first]?.[sort.column.key], rows[second]?.[sort.column.key]];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (typeof a === "number") return sign * (typeof b === "number" ? a - b : -1);
    return sign * (typeof b === "number" ? 1 : compare(String(a), String(b)));
  });
}

/** The positions shown after an edit. No row jumps or vanishes for what was typed in it. */
export function orderAfter(order: number[], count: number, edit: RowEdit): number[] {
  const { at = count, rows: added = [] } = edit.insert ?? {};
  const moved: number[] = [];
  let [next, firstAdded] = [0, 0];
  for (let position = 0; position <= count; position++) {
    if (position === at) [firstAdded, next] = [next, next + added.length];
    moved.push(edit.rows.get(position) === null ? -1 : next++);
  }
  const fresh = added.map((_, offset) => firstAdded + offset);
  return [...order, count]
    .flatMap((position) => [
      ...(position === at ? fresh : []),
      position === count ? -1 : (moved[position] ?? -1),
    ])
    .filter((position) => position >= 0);
}
