import { sum } from "./collections.ts";

export const ROUNDING = "Rounding";

type Money = (value: number) => string;

/** In cents, as a reader sees it. */
function centsShown(value: number, money: Money): number {
  const size = Math.abs(value);
  const isWhole = money(size) === money(Math.round(size));
  return Math.sign(value) * (isWhole ? 100 * Math.round(size) : Math.round(100 * size));
}

/**
 * What the parts, as `money` shows them, fall short of their total as it is shown. It stands on a line
 * of its own, since a part that was nudged instead would differ from the same figure on another screen.
 */
export function roundingOf(parts: readonly number[], total: number, money: Money): number {
  return (centsShown(total, money) - sum(parts, (part) => centsShown(part, money))) / 100 || 0;
}
