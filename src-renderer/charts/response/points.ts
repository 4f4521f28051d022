import type { Formatter } from "#shared/format.ts";

/** Extra discount in points, with the decimals that an ask just past a step's edge needs. */
export function pointsText(extra: number, format: Formatter, mostDecimals = 2): string {
  const points = format.number(extra * 100, extra < 1e-4 ? 7 : mostDecimals);
  return `${points} point${points === "1" ? "" : "s"}`;
}
