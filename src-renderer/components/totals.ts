import type { SavingSplit } from "#shared/comparison/compare-plans.ts";
import type { Formatter } from "#shared/format.ts";
import { roundingOf } from "#shared/rounding.ts";

export { formatBeside } from "#shared/format-beside.ts";

/** The re-planning to show, which is what is left of the saving, and so holds the rounding too. */
export function replanningShown(
  { newTerms, replanning }: SavingSplit,
  { money }: Formatter,
): number {
  const rounding = roundingOf([newTerms, replanning], newTerms + replanning, money);
  // Cents that a large saving does not show are not moved into a part that would show them.
  return Number.isInteger(rounding) ? replanning + rounding : replanning;
}
