import type { FileContent } from "#shared/api/api.ts";
import { isShare, columnsInUse, tablesInUse, TABLES, type Column } from "#shared/case/tables.ts";
import { OPTION_COLUMNS } from "#shared/case/tables.ts";
import { completed, type DraftCase, type DraftRow, type Measure } from "#shared/case/types.ts";
import { TODAY_NAME } from "#shared/comparison/today.ts";
import { decimalsIn, plainFormat, rateFormat } from "./number-formats.ts";
import { readMeSheet, TODAY_COLUMNS } from "./read-me-sheet.ts";
import { cellOf, lengthOf, STYLES, tableSheet, widthFor } from "./sheet.ts";
import type { Sheet, SheetCell, SheetColumn } from "./sheet.ts";
import { writeWorkbook } from "./write-workbook.ts";

function formatOf(
  { key, type, byBasis }: Column,
  rows: DraftRow[],
): SheetColumn<DraftRow>["format"] {
  const valuesIn = (some: DraftRow[]): unknown[] => some.map((row) => row[key]);
  if (type === "rate") return rateFormat(valuesIn(rows));
  if (type !== "number") return undefined;
  const holdsShare = (row: DraftRow): boolean =>
    isShare(row.measure as Measure) || (byBasis === true && row.basis === "share");
  const share = rateFormat(valuesIn(rows.filter(holdsShare)));
  const plain = plainFormat(decimalsIn(valuesIn(rows.filter((row) => !holdsShare(row)))));
  return (row) => (holdsShare(row) ? share : plain);
}

function settingsSheet({ name, currency, unit, options }: DraftCase): Sheet {
  const cells: DraftRow = options;
  const settings: [string, SheetCell][] = [
    ["Name", cellOf(name)],
    ["Currency", cellOf(currency)],
    ["Unit", cellOf(unit)],
    ...OPTION_COLUMNS.filter(({ key }) => cells[key] !== undefined)
      .toSorted((a, b) => Number(a.added ?? false) - Number(b.added ?? false))
      .map(({ key, label, type }): [string, SheetCell] => [
        key === "overbuy" ? "Overbuy" : label,
        cellOf(cells[key], type === "rate" ? rateFormat([cells[key]]) : undefined),
      ]),
  ];
  return {
    name: "Settings",
    rows: settings.map(([label, cell]) => [
      { ...cellOf(label), ...STYLES.strong },
      { ...cell, align: "left" },
    ]),
    widths: [16, widthFor(lengthOf(cellOf(name)))],
  };
}

function sheetOf(label: string, columns: readonly Column[], rows: DraftRow[]): Sheet {
  const sheetColumns = columns.map((column) => ({
    label: column.label,
    value: (row: DraftRow) => row[column.key],
    format: formatOf(column, rows),
  }));
  return tableSheet(label, sheetColumns, rows);
}

/** Every usual table has its sheet, also an empty one, so that rows can be added. Faults are kept as they are. */
export function caseWorkbook(given: DraftCase, remarks: string[] = []): Promise<FileContent> {
  const data = completed(given);
  const tables = tablesInUse(data).map((table) =>
    sheetOf(TABLES[table].label, columnsInUse(TABLES[table], data[table]), data[table]),
  );
  const { purchasesToday: today = [] } = data;
  const filled = TODAY_COLUMNS.filter(({ key }) =>
    today.some((row: DraftRow) => row[key] !== undefined),
  );
  if (today.length > 0) tables.push(sheetOf(TODAY_NAME, filled, today));
  const sheets = [readMeSheet(data.name, remarks), settingsSheet(data), ...tables];
  return writeWorkbook(data.name, sheets);
}
