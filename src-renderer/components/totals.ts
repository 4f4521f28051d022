import type { SavingSplit } from "#shared/comparison/compare-plans.ts";
import type { Formatter } from "#shared/format.ts";

/** Beside a total of this size, cents are noise. */
const LARGE_TOTAL = 100_000;

/** For sums of money that stand beside `total`: all whole if it is large, however small some are. */
export function formatBeside(total: number, format: Formatter): Formatter {
  return total >= LARGE_TOTAL ? { ...format, money: format.fixed(0).price } : format;
}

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
