import { greatest, tidy } from "#shared/collections.ts";
import type { ColumnKind } from "#shared/export/table.ts";
import { formatterFor, type Units } from "#shared/format.ts";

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

const LONGEST_LITERAL = 16;

/** A currency or unit is the user's text, and must not act as part of a format. */
function literal(text: string): string {
  const plain = [...text.replace(/["\\;\p{C}]/gu, "")].slice(0, LONGEST_LITERAL).join("");
  return plain.trim() && `"${plain}"`;
}

function moneyFormat(units: Units, decimals: number): string {
  const [before = "", after = ""] = formatterFor(units, "en").money(0).split(/0(.*)/s);
  return literal(before) + plainFormat(decimals) + literal(after);
}

function quantityFormat({ unit }: Units, decimals: number): string {
  return plainFormat(decimals) + literal(` ${unit}`);
}

/** One format for a column of results, with the decimals that their size calls for. */
export function formatFor(kind: ColumnKind, units: Units, values: unknown[]): string | undefined {
  const sizes = values.filter((value) => typeof value === "number").map(Math.abs);
  const largest = greatest(sizes, (size) => size);
  const decimals = decimalsIn(sizes, largest >= 10 ? 2 : MOST_DECIMALS);
  switch (kind) {
    case "text":
      return undefined;
    case "number":
      return plainFormat(decimals);
    case "quantity":
      return quantityFormat(units, largest >= 1000 ? Math.min(decimals, 1) : decimals);
    case "money":
      return moneyFormat(units, largest >= 10_000 || decimals === 0 ? 0 : 2);
    case "price":
      return moneyFormat(
        units,
        Math.max(2, decimalsIn(sizes, sizes.some((size) => size > 0 && size < 10) ? 4 : 2)),
      );
    case "percent":
      return percentFormat(decimalsIn(sizes, 4) > 3 ? 2 : 1);
  }
}
