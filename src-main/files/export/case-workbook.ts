import type { FileContent } from "#shared/api/api.ts";
import { isShare, columnsInUse, tablesInUse, TABLES, type Column } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow, Measure } from "#shared/case/types.ts";
import { decimalsIn, plainFormat, rateFormat } from "./number-formats.ts";
import { readMeSheet } from "./read-me-sheet.ts";
import { cellOf, lengthOf, STYLES, tableSheet, widthFor } from "./sheet.ts";
import type { Sheet, SheetColumn } from "./sheet.ts";
import { writeWorkbook } from "./write-workbook.ts";

function formatOf({ key, type }: Column, rows: DraftRow[]): SheetColumn<DraftRow>["format"] {
  const valuesIn = (some: DraftRow[]): unknown[] => some.map((row) => row[key]);
  if (type === "rate") return rateFormat(valuesIn(rows));
  if (type !== "number") return undefined;
  const holdsShare = (row: DraftRow): boolean => isShare(row.measure as Measure);
  const share = rateFormat(valuesIn(rows.filter(holdsShare)));
  const plain = plainFormat(decimalsIn(valuesIn(rows.filter((row) => !holdsShare(row)))));
  return (row) => (holdsShare(row) ? share : plain);
}

function settingsSheet({ name, currency, unit, options }: DraftCase): Sheet {
  const settings = Object.entries({
    Name: name,
    Currency: currency,
    Unit: unit,
    Overbuy: options.overbuy,
    "Surplus cost": options.surplusCost,
  });
  return {
    name: "Settings",
    rows: settings.map(([label, value]) => [
      { ...cellOf(label), ...STYLES.strong },
      { ...cellOf(value), align: "left" },
    ]),
    widths: [16, widthFor(lengthOf(cellOf(name)))],
  };
}

/** Every usual table has its sheet, also an empty one, so that rows can be added. Faults are kept as they are. */
export function caseWorkbook(data: DraftCase, remarks: string[] = []): Promise<FileContent> {
  const tables = tablesInUse(data).map((table) => {
    const { label } = TABLES[table];
    const rows = data[table];
    const columns = columnsInUse(TABLES[table], rows);
    const sheetColumns = columns.map((column) => ({
      label: column.label,
      value: (row: DraftRow) => row[column.key],
      format: formatOf(column, rows),
    }));
    return tableSheet(label, sheetColumns, rows);
  });
  const sheets = [readMeSheet(data.name, remarks), settingsSheet(data), ...tables];
  return writeWorkbook(data.name, sheets);
}
