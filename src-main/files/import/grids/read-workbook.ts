import { read, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import {
  FileFault,
  gridRow,
  MOST_ROWS,
  MOST_UNPACKED_BYTES,
  type Allowance,
  type Grid,
  type RawCell,
} from "./grid.ts";
import { hiddenSheetsIn, withTypesAsFormats } from "./open-document.ts";
import { readCell, type Style } from "./workbook-cell.ts";

const isZip = ([p, k, next = 0]: Uint8Array): boolean => p === 0x50 && k === 0x4b && next < 8;

export function isWorkbook(bytes: Uint8Array): boolean {
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, 1000));
  const isMarkup =
    /<(?:Workbook|office:document|html|table)[\s>]/i.test(start) &&
    /^\W*</.test(start.replace("ï", ""));
  return isZip(bytes) || start.startsWith("ÐÏ\x11à") || isMarkup;
}

/** Sizes are added up before anything is unpacked, and no part can grow past the size that it states. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  unzipSync(bytes, {
    filter({ originalSize, size }) {
      total += Math.max(originalSize, size);
      return false;
    },
  });
  if (total > MOST_UNPACKED_BYTES)
    throw new FileFault(
      `This workbook unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB. Split it, or save its sheets as CSV.`,
    );
  return unzipSync(bytes);
}

/** The library prints what it skips, which would end up among a command's results and messages. */
function readQuietly(bytes: Uint8Array): WorkBook {
  const { log, error } = console;
  console.log = console.error = (): void => {};
  try {
    const options = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };
    return read(bytes, { ...options, sheetRows: MOST_ROWS + 1 });
  } finally {
    Object.assign(console, { log, error });
  }
}

/** The archive with nothing compressed, and the sheets that an ods file hides. */
function repacked(bytes: Uint8Array): { bytes: Uint8Array; hidden: number[] } {
  const parts = unpack(bytes);
  const content = parts["content.xml"] && strFromU8(parts["content.xml"]);
  if (content) parts["content.xml"] = strToU8(withTypesAsFormats(content));
  return { bytes: zipSync(parts, { level: 0 }), hidden: content ? hiddenSheetsIn(content) : [] };
}

function open(file: Uint8Array): { book: WorkBook; hidden: number[] } {
  try {
    const { bytes, hidden } = isZip(file) ? repacked(file) : { bytes: file, hidden: [] };
    return { book: readQuietly(bytes), hidden };
  } catch (error) {
    if (error instanceof FileFault) throw error;
    throw new FileFault(
      /password|encrypt/i.test(String(error))
        ? "This workbook has a password. Save a copy without one."
        : "This workbook is damaged, or is no workbook.",
    );
  }
}

/** Merged cells repeat downward. Only numbers repeat sideways, since merged text is a title. */
function fillMerged(sheet: WorkSheet, rows: (RawCell[] | undefined)[], allowance: Allowance): void {
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const first = rows[start.r]?.[start.c];
    if (first === undefined) continue;
    const number = typeof first === "number" ? { value: first } : first;
    const isNumber = typeof number === "object" && "value" in number;
    const copy = isNumber ? { ...number, merged: true } : first;
    const [lastRow, lastColumn] = [Math.min(end.r, rows.length - 1), isNumber ? end.c : start.c];
    allowance.take(0, Math.max(0, (lastRow - start.r + 1) * (lastColumn - start.c + 1)));
    for (let row = start.r; row <= lastRow; row++) {
      const cells = rows[row];
      if (!cells?.some((cell) => cell !== undefined)) continue;
      for (let column = start.c; column <= lastColumn; column++) cells[column] ??= copy;
    }
  }
}

export function readWorkbook(file: string, bytes: Uint8Array, allowance: Allowance): Grid[] {
  const { book, hidden: hiddenAt } = open(bytes);
  const styles = new Map<string, Style | null>();
  const literal = ["Read me", "Settings"].every((name) => book.SheetNames.includes(name));
  // Workbooks from old Macs count their days from 1904.
  const date1904 = book.Workbook?.WBProps?.date1904;
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new FileFault(`The sheet "${name}" is damaged.`);
    const data: CellObject[][] = sheet["!data"] ?? [];
    const cells = data.map((row) => {
      allowance.take(1, row?.length ?? 0);
      return Array.from(row ?? [], (cell) => readCell(cell, styles, date1904));
    });
    // The library stops reading at this row, so what follows would be lost.
    if (data.length > MOST_ROWS) allowance.take(data.length, 0);
    fillMerged(sheet, cells, allowance);
    const rows = cells.flatMap((row, position) => gridRow(position + 1, row) ?? []);
    const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden) || hiddenAt.includes(index);
    return { place: { file, sheet: name }, rows, hidden, literal };
  });
}
