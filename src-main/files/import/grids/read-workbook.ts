import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { getOrAdd } from "../../../../src-shared/collections.ts";
import { currencyOf, unitOf } from "../../../../src-shared/import/marks.ts";
import { FileFault, gridRow, MOST_ROWS, MOST_UNPACKED_BYTES } from "./grid.ts";
import type { Allowance, Formatted, Grid, RawCell } from "./grid.ts";

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

const isZip = ([p, k, next = 0]: Uint8Array): boolean => p === 0x50 && k === 0x4b && next < 8;

export function isWorkbook(bytes: Uint8Array): boolean {
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, 1000));
  const isMarkup =
    /<(?:Workbook|office:document|html|table)[\s>]/i.test(start) &&
    /^\W*</.test(start.replace("ï", ""));
  return isZip(bytes) || start.startsWith("ÐÏ\x11à") || isMarkup;
}

/**
 * The archive with nothing compressed. Sizes are added up before anything is unpacked, and no part
 * can grow past the size that it states.
 */
function unpacked(bytes: Uint8Array): Uint8Array {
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
  return zipSync(unzipSync(bytes), { level: 0 });
}

function open(bytes: Uint8Array): WorkBook {
  try {
    const options = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };
    return read(isZip(bytes) ? unpacked(bytes) : bytes, {
      ...options,
      WTF: false,
      sheetRows: MOST_ROWS + 1,
    });
  } catch (error) {
    if (error instanceof FileFault) throw error;
    throw new FileFault(
      /password|encrypt/i.test(String(error))
        ? "This workbook has a password. Save a copy without one."
        : "This workbook is damaged, or is no workbook.",
    );
  }
}

type Style = Omit<Formatted, "value"> & { digits?: number };

function styleOf(format: string): Style | null {
  if (/^00+$/.test(format)) return { digits: format.length };
  if (SSF.is_date(format)) return { isDate: true };
  const [positive = ""] = format.split(";");
  if (positive.replace(/"[^"]*"|\\./g, "").includes("%")) return { percent: true };
  const literals = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, " $1 ")
    .replace(/\[[^\]]*\]|[_*].|["\\]/g, "");
  const words: string[] = literals.match(/\p{L}*\p{Sc}|\p{L}+|%/gu) ?? [];
  const currency = words.find((word) => currencyOf(word));
  const unit = words.map(unitOf).find(Boolean);
  if (words.includes("%")) return { unit: "%" };
  return currency || unit ? { currency, unit } : null;
}

function readCell(cell: CellObject | undefined, styles: Map<string, Style | null>): RawCell {
  if (!cell) return undefined;
  const { t: type, v: value, z: format, f: formula } = cell;
  if (type === "e") {
    const shown = ERRORS[Number(value)] ?? "#ERROR";
    return { shown, fault: `The cell holds the error ${shown}.` };
  }
  if (typeof value === "string") return value.trim() || undefined;
  if (typeof value === "boolean") return value;
  if (value instanceof Date) return { value: 0, isDate: true, shown: value.toJSON()?.slice(0, 10) };
  if (value === undefined || !Number.isFinite(value))
    return formula
      ? {
          shown: `=${formula}`,
          fault: "The formula has no saved value. Open the workbook and save it again.",
        }
      : undefined;
  const style = typeof format === "string" && getOrAdd(styles, format, () => styleOf(format));
  if (!style) return value;
  if (style.unit === "%") return `${value}%`;
  if (style.digits) return { value, shown: String(value).padStart(style.digits, "0") };
  return { value, ...style, ...(style.isDate && { shown: SSF.format("yyyy-mm-dd", value) }) };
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
  const book = open(bytes);
  const styles = new Map<string, Style | null>();
  const literal = ["Read me", "Settings"].every((name) => book.SheetNames.includes(name));
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new FileFault(`The sheet "${name}" is damaged.`);
    const data: CellObject[][] = sheet["!data"] ?? [];
    const cells = data.map((row) => {
      allowance.take(1, row?.length ?? 0);
      return Array.from(row ?? [], (cell) => readCell(cell, styles));
    });
    // The library stops reading at this row, so what follows would be lost.
    if (data.length > MOST_ROWS) allowance.take(data.length, 0);
    fillMerged(sheet, cells, allowance);
    const rows = cells.flatMap((row, position) => gridRow(position + 1, row) ?? []);
    const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    return { place: { file, sheet: name }, rows, hidden, literal };
  });
}
