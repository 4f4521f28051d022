import { quoted } from "#shared/case/check-cells.ts";
import type { Column } from "#shared/case/tables.ts";
import type { Cell } from "#shared/case/types.ts";
import type { Units } from "#shared/format.ts";
import { currencyOf, unitOf } from "#shared/import/marks.ts";
import { readNumberText, type DecimalMark } from "#shared/import/number.ts";
import { wordsFor } from "../cell-text.ts";

export interface Reader extends Units {
  locale: string;
  decimal: DecimalMark;
  /** Whether a rate written without a sign is 0.03, rather than 3, for 3%. */
  fractions?: boolean;
  /** Whether `currency` is a supplier's own. */
  foreign?: boolean;
}

export function readerFor({ currency, unit }: Units, locale: string): Reader {
  const half = (0.5).toLocaleString(locale, { numberingSystem: "latn" });
  return { currency, unit, locale, decimal: half.includes(",") ? "," : "." };
}

/** Names that differ only in case or spacing fold to the same text. */
export function fold(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}

const FLAGS = new Map([
  ...["yes", "y", "true", "1", "x"].map((word) => [word, true] as const),
  ...["no", "n", "false", "0"].map((word) => [word, false] as const),
]);

export function isFigure({ type }: Column): boolean {
  return type === "number" || type === "rate";
}

/** What was typed or pasted, as a cell. Text that cannot be read is kept, for the checks to mark. */
export function readCell(typed: string, column: Column, reader: Reader): Cell | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (column.type === "name") return text;
  if (column.type === "flag") return FLAGS.get(fold(text)) ?? text;
  if (column.type === "choice") {
    const means = (choice: string): boolean =>
      [choice, String(wordsFor(column, choice))].map(fold).includes(fold(text));
    return column.choices?.find(means) ?? text;
  }
  const figure = readFigure(text, column, reader);
  return typeof figure === "number" ? figure : text;
}

/** The number, or why the text cannot stand for one in this column. */
export function readFigure(text: string, column: Column, reader: Reader): number | string {
  const read = readNumberText(text, reader.decimal);
  if ("fault" in read) return read.fault;
  const said = quoted(text);
  if (column.type === "rate") {
    if (read.currency || read.unit || read.power) return `${said} is not a percentage.`;
    return read.percent || reader.fractions
      ? read.value
      : Number((read.value / 100).toPrecision(15));
  }
  if (read.percent) return `${said} is a percentage, and ${column.label} is a plain number.`;
  if (read.currency && column.unit === "quantity") return `${said} is money, not a quantity.`;
  const currency = currencyOf(reader.currency) ?? reader.currency;
  if (read.currency && currency && currencyOf(read.currency, currency) !== currency)
    return `${said} is not in ${reader.currency}, the ${reader.foreign ? "supplier" : "case"}'s currency.`;
  if (read.unit && reader.unit && read.unit !== unitOf(reader.unit))
    return `${said} is not in ${reader.unit}, the case's unit.`;
  return read.value;
}

/** Writes cells in full, so that reading one back gives the same cell. */
export function cellWriter(
  locale: string,
  grouped: boolean,
): (cell: Cell | undefined, column: Column) => string {
  const options = {
    maximumSignificantDigits: 15,
    numberingSystem: "latn",
    useGrouping: grouped,
  } as const;
  const number = new Intl.NumberFormat(locale, options);
  const rate = new Intl.NumberFormat(locale, { ...options, style: "percent" });
  return (cell, column) =>
    typeof cell === "number" && isFigure(column)
      ? (column.type === "rate" ? rate : number).format(cell)
      : String(wordsFor(column, cell) ?? "");
}
