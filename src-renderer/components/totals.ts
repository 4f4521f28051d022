import type { SavingSplit } from "#shared/comparison/compare-plans.ts";
import type { Formatter } from "#shared/format.ts";

export { formatBeside } from "#shared/format-beside.ts";

/** The re-planning to show, so that both parts add up to the saving where all are shown whole. */
export function replanningShown(
  { newTerms, replanning }: SavingSplit,
  { money }: Formatter,
): number {
  const saving = newTerms + replanning;
  const whole = (sum: number): number => Math.sign(sum) * Math.round(Math.abs(sum));
  const areWhole = [newTerms, replanning, saving].every((sum) => money(sum) === money(whole(sum)));
  return areWhole ? whole(saving) - whole(newTerms) : replanning;
}
