import { SSF, type CellObject } from "@e965/xlsx";
import { getOrAdd } from "#shared/collections.ts";
import { currencyOf, unitOf } from "#shared/import/marks.ts";
import { readRangeText } from "#shared/import/range.ts";
import type { Formatted, RawCell } from "./grid.ts";

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

export type Style = Omit<Formatted, "value"> & {
  digits?: number;
  /** For a format whose own text changes what the number says, as in "up to "0 or 0"k". */
  around?: [before: string, after: string];
};

function changesMeaning(before: string, after: string): boolean {
  const read = readRangeText(`${before}1${after}`, ".");
  return !("fault" in read) && (read.low?.value !== 1 || read.low.open === true);
}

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
  const [, before = "", commas = "", after = ""] =
    /^([^#0]*)[#0.,]*[#0](,*)(.*)$/.exec(literals) ?? [];
  if (commas) return { currency, unit, power: 3 * commas.length };
  if (words.includes("%")) return { around: ["", "%"] };
  if (!before.includes("-") && !before.includes("(") && changesMeaning(before, after))
    return { around: [before, after] };
  return currency || unit ? { currency, unit } : null;
}

export function readCell(
  cell: CellObject | undefined,
  styles: Map<string, Style | null>,
  date1904 = false,
): RawCell {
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
  // A fourth decimal keeps the point from reading as a thousands mark.
  if (style.around) return style.around.join(String(value).replace(/\.\d{3}$/, "$&0")).trim();
  if (style.digits) return { value, shown: String(value).padStart(style.digits, "0") };
  if (!style.isDate) return { value, ...style };
  return { value, ...style, shown: SSF.format("yyyy-mm-dd", value, { date1904 }) };
}
