import type { Column, Table } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import type { PeriodsAcross } from "./periods-across.ts";

/** A grid's columns. One that most cases lack shows only if it is `wanted`, or a row has it. */
export function shownColumns(
  table: Table,
  rows: DraftRow[],
  wanted: (column: Column) => boolean,
  across?: PeriodsAcross,
): Column[] {
  const isFilled = ({ key }: Column): boolean => rows.some((row) => row[key] !== undefined);
  return table.columns.flatMap((column) => {
    if (across && column.key === "period") return isFilled(column) ? [column] : [];
    if (across && column === across.figure) {
      // An offer's own price holds in every period that has none.
      const stays = table.name === "offers" || isFilled(column);
      return stays ? [column, ...across.columns] : across.columns;
    }
    return table.added || !column.added || wanted(column) || isFilled(column) ? [column] : [];
  });
}
