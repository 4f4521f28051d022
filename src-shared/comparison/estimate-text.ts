import type { Formatter } from "../format.ts";
import type { Estimate } from "../result.ts";

/** An amount of money, or its range where it rests on a plan that is not proved best. */
export function estimateText(estimate: Estimate, { money }: Formatter): string {
  const { value, low, high, proved, openEnded } = estimate;
  if (proved) return money(value);
  if (openEnded) return `${money(low)} or more`;
  return money(low) === money(high) ? `about ${money(low)}` : `${money(low)} to ${money(high)}`;
}
