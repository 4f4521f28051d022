import type { Formatter } from "#shared/format.ts";

/** Nobody asks for less than a hundredth of a point. */
const FINEST = 1e4;

export function sayable(extra: number): number {
  return Math.ceil(extra * FINEST - 1e-6) / FINEST;
}

export function pointsText(extra: number, format: Formatter): string {
  const isTiny = extra > 1e-12 && extra < 0.5 / FINEST;
  const points = isTiny ? `<${format.number(0.01, 2)}` : format.number(extra * 100, 2);
  return `${points} point${points === "1" ? "" : "s"}`;
}
