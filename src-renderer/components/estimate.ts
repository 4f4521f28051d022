import type { Formatter } from "../../src-shared/format.ts";
import type { Estimate } from "../../src-shared/result.ts";

/** An amount of money, or its range where it rests on a plan that is not proved best. */
export function estimateText({ value, low, high, proved }: Estimate, format: Formatter): string {
  return proved ? format.money(value) : `${format.money(low)} to ${format.money(high)}`;
}
