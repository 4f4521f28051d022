import { columnsInUse, TABLES } from "#shared/case/tables.ts";
import type { DraftCase, TableName } from "#shared/case/types.ts";
import { writeCsv } from "#shared/export/csv.ts";

/** One whole table of a case, as it is stored. */
export function caseTableCsv(draft: DraftCase, table: TableName, locale: string): Uint8Array {
  const columns = columnsInUse(TABLES[table], draft[table]);
  return writeCsv(
    {
      columns: columns.map(({ label, type }) => ({
        label,
        kind: type === "rate" ? "percent" : undefined,
      })),
      rows: draft[table].map((row) => columns.map(({ key }) => row[key])),
    },
    locale,
  );
}
