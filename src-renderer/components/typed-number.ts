import { tidy } from "#shared/collections.ts";

/** A number as a field shows it: in full, so that leaving the field unedited changes nothing. */
export function showNumber(value: number, locale: string): string {
  return tidy(value).toLocaleString(locale, { maximumFractionDigits: 10, numberingSystem: "latn" });
}

/**
 * Reads what the user typed, by their locale. A thousands mark counts only between whole groups,
 * so "1,5" in English is refused and never taken for 15.
 */
export function readTypedNumber(text: string, locale: string): number | undefined {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const decimal = parts.find(({ type }) => type === "decimal")?.value ?? ".";
  const group = parts.find(({ type }) => type === "group")?.value ?? ",";
  // Right-to-left locales write an invisible direction mark before the sign.
  const visible = text.replace(/\p{Cf}/gu, "").trim();
  const [, sign, digits = ""] = /^([-−+]?)(.*)$/su.exec(visible) ?? [];
  const [whole = "", fraction = "", ...extra] = digits.split(decimal);
  const grouped = whole.replaceAll(group, " ").replace(/[\s'’]/g, " ");
  const isWhole = /^(\d*|[1-9]\d{0,2}( \d{2,3})* \d{3})$/.test(grouped);
  if (extra.length > 0 || !isWhole || !/^\d*$/.test(fraction) || whole + fraction === "")
    return undefined;
  const size = Number(`${grouped.replaceAll(" ", "")}.${fraction}`);
  return sign === "-" || sign === "−" ? -size : size;
}
