import { getOrAdd, tidy } from "./collections.ts";
import { inOrder } from "./text-order.ts";

export interface Units {
  currency: string;
  unit: string;
  /** A case's supplier terms, for their currencies. */
  suppliers?: readonly { supplier?: unknown; currency?: unknown }[];
}

/** Figures in the reader's locale and a case's currency and unit. */
export interface Formatter {
  number(value: number, mostDecimals?: number): string;
  /** A total: whole money from 1,000 up. */
  money(value: number): string;
  /** A price per unit, with the decimals that it needs. */
  price(value: number): string;
  /** What one unit of another currency is worth: a price, with up to six figures. */
  exchangeRate(value: number): string;
  quantity(value: number): string;
  /** A fraction as a percentage, with up to `mostDecimals` decimals. */
  percent(fraction: number, mostDecimals?: number): string;
  /** A share for a column: always one decimal, and never 0.0% for something that is there. */
  share(fraction: number): string;
  /** The same figures with exactly this many decimals, so that a column of them lines up. */
  fixed(decimals: number): Record<"price" | "quantity" | "percent", (value: number) => string>;
  /** For a supplier's own figures, which are in its currency. */
  of(supplier: string): Formatter;
  in(currency: string): Formatter;
}

export function formatterFor({ currency, unit, suppliers }: Units, locale?: string): Formatter {
  const others = new Map<string, Formatter>();
  const formats = new Map<string, Intl.NumberFormat>();
  const show = (value: number, options: Intl.NumberFormatOptions): string =>
    getOrAdd(
      formats,
      JSON.stringify(options),
      () => new Intl.NumberFormat(locale, { signDisplay: "negative", ...options }),
    )
      .format(value)
      .replace("-", "−");
  const number = (value: number, mostDecimals = decimalsFor(value)): string =>
    show(value, { maximumFractionDigits: mostDecimals });
  const withCurrency = (value: number, least: number, most: number): string => {
    const digits = { minimumFractionDigits: least, maximumFractionDigits: most };
    return /^[A-Z]{3}$/.test(currency)
      ? show(value, { style: "currency", currency, ...digits })
      : `${show(value, digits)} ${currency}`.trim();
  };
  const cents = (value: number): number => (Math.abs(value - Math.round(value)) < 0.005 ? 0 : 2);
  const inCurrency = (other: string): Formatter =>
    getOrAdd(others, other, () => formatterFor({ currency: other, unit }, locale));
  return {
    of: (supplier) =>
      inCurrency(String(suppliers?.find((row) => row.supplier === supplier)?.currency ?? currency)),
    in: inCurrency,
    number,
    money: (value) => {
      const decimals = Math.abs(value) >= 1000 ? 0 : cents(value);
      return withCurrency(value, decimals, decimals);
    },
    price: (value) => withCurrency(value, cents(value), priceDecimals(value)),
    exchangeRate: (value) =>
      withCurrency(value, 2, Math.min(12, Math.max(2, 5 - Math.floor(Math.log10(value || 1))))),
    quantity: (value) => `${number(value)} ${unit}`.trim(),
    percent: (fraction, mostDecimals = 1) =>
      show(fraction, { style: "percent", maximumFractionDigits: mostDecimals }),
    share: (fraction) => {
      const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
      const tiny = fraction > 0 && fraction < 0.0005;
      return (tiny ? "<" : "") + show(tiny ? 0.001 : fraction, { style: "percent", ...digits });
    },
    fixed: (decimals) => {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      return {
        price: (value) => withCurrency(value, decimals, decimals),
        quantity: (value) => `${show(value, digits)} ${unit}`.trim(),
        percent: (fraction) => show(fraction, { style: "percent", ...digits }),
      };
    },
  };
}

function decimalsFor(value: number): number {
  const size = Math.abs(value);
  if (size >= 1000) return 1;
  if (size >= 1) return 2;
  return size >= 0.01 ? 4 : 6;
}

/** A price that could have been typed, such as 1.234, keeps all its digits. */
function priceDecimals(value: number): number {
  const isShort = Number(value.toPrecision(5)) === tidy(value);
  return Math.max(isShort ? 4 : 2, decimalsFor(value));
}

/** "A", "A and B", "A, B and C"; past `most` names, "A, B and 7 more". */
export function listOf(names: readonly string[], most = 6): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  if (shown.length < 2) return shown.join("");
  return `${inOrder(shown.slice(0, -1).join(", "))} and ${shown.at(-1)}`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
