import type { Column } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";

/** The figures that differ from what they were. An emptied one is set to 0, which means none. */
export function changedFigures(
  columns: readonly Column[],
  was: DraftRow,
  now: DraftRow,
): Record<string, number> {
  return Object.fromEntries(
    columns.flatMap(({ key }) => {
      const value = now[key] ?? 0;
      return typeof value === "number" && value !== (was[key] ?? 0) ? [[key, value]] : [];
    }),
  );
}
