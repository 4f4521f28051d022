import { greatest, tidy } from "../../../src-shared/collections.ts";
import { formatterFor, type Units } from "../../../src-shared/format.ts";

const MOST_DECIMALS = 6;

/** The fewest decimals that show every one of these values in full, up to `most`. */
export function decimalsIn(values: Iterable<unknown>, most = MOST_DECIMALS): number {
  return greatest(values, (value) => {
    if (typeof value !== "number") return 0;
    let decimals = 0;
    while (decimals < most && Number(value.toFixed(decimals)) !== tidy(value)) decimals++;
    return decimals;
  });
}

function fraction(decimals: number): string {
  return decimals > 0 ? `.${"0".repeat(decimals)}` : "";
}

export function plainFormat(decimals: number): string {
  return `#,##0${fraction(decimals)}`;
}

export function percentFormat(decimals: number): string {
  return `0${fraction(decimals)}%`;
}

/** A percentage with the decimals that these fractions need. */
export function rateFormat(rates: unknown[]): string {
  return percentFormat(Math.max(1, decimalsIn(rates) - 2));
}

/** A change, with its sign either way. */
export function signed(format: string): string {
  return `+${format};-${format};${format}`;
}

const LONGEST_LITERAL = 16;

/** A currency or unit is the user's text, and must not act as part of a format. */
function literal(text: string): string {
  const plain = [...text.replace(/["\\;\p{C}]/gu, "")].slice(0, LONGEST_LITERAL).join("");
  return plain.trim() && `"${plain}"`;
}

export function moneyFormat(units: Units, decimals: number): string {
  const [before = "", after = ""] = formatterFor(units, "en").money(0).split(/0(.*)/s);
  return literal(before) + plainFormat(decimals) + literal(after);
}

export function quantityFormat({ unit }: Units, decimals: number): string {
  return plainFormat(decimals) + literal(` ${unit}`);
}
