import type { Cell } from "../case/types.ts";
import { tidy } from "../collections.ts";
import type { ColumnKind, ExportTable } from "./table.ts";

/** Without it, Excel reads UTF-8 as the system's old code page. */
const BYTE_ORDER_MARK = "\ufeff";
const STARTS_A_FORMULA = /^[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;
/** These write a decimal point, and part lists by semicolons all the same. */
const SEMICOLON_REGIONS = ["CH", "LI"];

function marksOf(locale?: string): { decimal: string; separator: string } {
  const numbers = new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  const decimal = numbers.format(1.5).includes(",") ? "," : ".";
  const { region = "" } = new Intl.Locale(locale ?? numbers.resolvedOptions().locale);
  return { decimal, separator: decimal === "," || SEMICOLON_REGIONS.includes(region) ? ";" : "," };
}

function textField(text: string): string {
  const inert = STARTS_A_FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function field(value: Cell | null | undefined, decimal: string, kind?: ColumnKind): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return textField(value ?? "");
  if (!Number.isFinite(value)) return "";
  return (kind === "percent" ? `${tidy(value * 100)}%` : String(value)).replace(".", decimal);
}

/** A file's bytes, as Excel in this locale opens them by a double click. Figures are not rounded. */
export function writeCsv({ columns, rows }: ExportTable, locale?: string): Uint8Array {
  const { decimal, separator } = marksOf(locale);
  const lines = [columns.map(({ label }) => label), ...rows].map(
    (row) => `${columns.map(({ kind }, at) => field(row[at], decimal, kind)).join(separator)}\r\n`,
  );
  return new TextEncoder().encode(BYTE_ORDER_MARK + lines.join(""));
}
