import type { FileContent } from "#shared/api/api.ts";
import type { ExportTable, ResultColumn } from "#shared/export/table.ts";
import type { Units } from "#shared/format.ts";
import { formatFor } from "./number-formats.ts";
import { tableSheet, type Sheet, type SheetColumn } from "./sheet.ts";
import { writeWorkbook } from "./write-workbook.ts";

export type { ResultColumn };

export function formatted<Row>(
  units: Units,
  rows: readonly Row[],
  columns: (ResultColumn<Row> | false)[],
): SheetColumn<Row>[] {
  const shown = columns.filter((column) => column !== false);
  // Sums that stand side by side have the same decimals.
  const sums = shown.flatMap(([, kind, value]) => (kind === "money" ? rows.map(value) : []));
  const money = formatFor("money", units, sums);
  return shown.map(([label, kind, value, total]) => ({
    label,
    value,
    format: kind === "money" ? money : formatFor(kind, units, rows.map(value)),
    total: total !== undefined,
  }));
}

/** No sheet where there are no rows. */
export function resultSheet<Row>(
  name: string,
  units: Units,
  rows: readonly Row[],
  columns: (ResultColumn<Row> | false)[],
): Sheet[] {
  return rows.length > 0 ? [tableSheet(name, formatted(units, rows, columns), rows, 1)] : [];
}

export function tableWorkbook(
  title: string,
  units: Units,
  { columns, rows }: ExportTable,
): Promise<FileContent> {
  const own = columns.map(
    ({ label, kind = "text" }, at): ResultColumn<ExportTable["rows"][number]> => [
      label,
      kind,
      (row) => row[at],
    ],
  );
  return writeWorkbook(title, [tableSheet("Table", formatted(units, rows, own), rows, 1)]);
}
