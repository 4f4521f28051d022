import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import writeXlsxFile, { type Feature } from "write-excel-file/node";
import { getCellAddress } from "write-excel-file/utility";
import type { FileContent } from "#shared/api/api.ts";
import { required } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import { fileNameFor } from "../file-name.ts";
import { barCharts } from "./bar-charts.ts";
import type { Sheet, SheetCell } from "./sheet.ts";

const MOST_ROWS = 1_048_576;
const LONGEST_TEXT = 32_767;
/** What XML cannot hold or would alter, and an underscore that would read as the start of an escape. */
const UNSAFE = /[^\P{Cc}\t\n]|[\ufffd\p{Noncharacter_Code_Point}]|_(?=x[\da-f]{4})/giu;

function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `_x${hex(unit.charCodeAt(0))}_`);
}

function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, "0");
}

/** Text with the file format's own escapes, which every reader undoes. */
function storedText(text: string): string {
  // The library looks strings up in a plain object, where "constructor" is found already.
  // A null character makes the key new, and is dropped on writing.
  if (text in {}) return `${text}\0`;
  return text.slice(0, LONGEST_TEXT).replace(UNSAFE, escaped);
}

function storedRow(row: SheetCell[]): (SheetCell | null)[] {
  return row.flatMap((cell) => [
    typeof cell.value === "string" ? { ...cell, value: storedText(cell.value) } : cell,
    ...Array<null>((cell.columnSpan ?? 1) - 1).fill(null),
  ]);
}

function filterRange({ table, widths }: Sheet): string | undefined {
  return table?.rows ? `A1:${getCellAddress(table.rows, widths.length - 1)}` : undefined;
}

/** What the library leaves out: filter buttons, and printing one page wide. */
function finishing(sheets: Sheet[]): Feature<Stream | Buffer | Blob> {
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const range = filterRange(required(sheets[sheetIndex]));
    const filter = range ? `<autoFilter ref="${range}"/>` : "";
    return xml
      .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace("</sheetData>", `$&${filter}`)
      .replace("<pageSetup ", '$&fitToHeight="0" ');
  };
  // Excel keeps a filter's range under a hidden name too, and needs it to sort.
  const names = sheets.flatMap((sheet, at) => {
    const range = filterRange(sheet)?.replace(/[A-Z]+|\d+/g, "$$$&");
    if (!range) return [];
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">'${sheet.name}'!${range}</definedName>`;
  });
  const withNames = (xml: string): string =>
    xml.replace("<definedNames/>", () =>
      names.length > 0 ? `<definedNames>${names.join("")}</definedNames>` : "",
    );
  return {
    files: {
      transform: {
        "xl/worksheets/sheet{id}.xml": { transform },
        "xl/workbook.xml": { transform: withNames },
      },
    },
  };
}

/** Its message is for the user. */
export class TooManyRows extends Error {}

export async function writeWorkbook(title: string, sheets: Sheet[]): Promise<FileContent> {
  const long = sheets.find(({ rows }) => rows.length > MOST_ROWS);
  if (long)
    throw new TooManyRows(
      `${long.name} has more than the ${countOf(MOST_ROWS, "row")} that a sheet can hold.`,
    );
  const buffer = await writeXlsxFile(
    sheets.map(({ name, rows, widths, table }) => ({
      sheet: name,
      data: rows.map(storedRow),
      columns: widths.map((width) => ({ width })),
      orientation: "landscape" as const,
      showGridLines: table !== undefined,
      stickyRowsCount: table && 1,
      stickyColumnsCount: table?.frozenColumns,
    })),
    { fontFamily: "Calibri", fontSize: 11, features: [finishing(sheets), barCharts(sheets)] },
  ).toBuffer();
  // Copied, because a small Buffer shares its memory with others.
  return { name: fileNameFor(title, "xlsx"), bytes: new Uint8Array(buffer) };
}
