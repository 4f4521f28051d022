import { reaches } from "../case/schedules.ts";
import { estimateText } from "../comparison/estimate-text.ts";
import { listOf, type Formatter } from "../format.ts";
import type { Estimate } from "../result.ts";
import type { Course, TierCourse } from "./mid-year.ts";

export const COURSE_LABELS: Record<Course["state"], string> = {
  secured: "Secured",
  onCourse: "On course",
  atRisk: "At risk",
  outOfReach: "Out of reach",
  missed: "Not in the plan",
};

export function amountText({ basis }: TierCourse, amount: number, format: Formatter): string {
  return { quantity: format.quantity, spend: format.money, share: format.share }[basis](amount);
}

/** "4% at North", or "a bonus of €500 (Growth)". */
export function tierText(
  { rate, perUnit, bonus, plant, deal }: TierCourse,
  format: Formatter,
): string {
  const pays = [
    rate > 0 && format.percent(rate, 2),
    perUnit !== undefined && `${format.price(perUnit)} a unit`,
    bonus !== undefined && `${format.money(bonus)} once`,
  ].filter((part) => part !== false);
  return `${listOf(pays) || format.percent(0)}${plant ? ` at ${plant}` : ""}${deal ? ` (${deal})` : ""}`;
}

function costClause(extra: Estimate, format: Formatter): string {
  const { value, low, high } = extra;
  if (extra.proved && value < 0) return `${format.money(-value)} less than the plan`;
  return `${estimateText({ value, low, high, proved: extra.proved }, format)} more than the plan`;
}

/** What it takes to keep a tier, or to save it. */
export function courseText(tier: TierCourse, format: Formatter): string {
  const { basis, from, bought, planned, course } = tier;
  const show = (amount: number): string =>
    basis === "share"
      ? `${format.number(amount * 100, 1)} points`
      : amountText(tier, amount, format);
  const [spare, short] = [show(Math.max(0, planned - from)), show(from - planned)];
  const little = reaches(from, planned) ? "nothing" : `only ${spare}`;
  const ask = `have the threshold lowered to ${amountText(tier, planned, format)}`;
  if (course.state === "secured") return "Nothing more.";
  if (course.state === "missed") return `The plan is ${short} short.`;
  if (course.state === "onCourse") return `Keep to the plan, which has ${spare} to spare.`;
  const { rescue } = course;
  if (course.state === "atRisk") {
    if (rescue)
      return `Buy ${short} more from ${tier.supplier} than planned. After the rebate, that costs ${costClause(rescue.extraCost, format)}.`;
    if (basis === "share") return `Keep to the plan, which has ${little} to spare.`;
    return `Keep to the plan: it needs ${show(from - bought)} more, and has ${little} to spare.`;
  }
  const otherwise = planned > 0 ? ` Or ${ask}.` : "";
  if (rescue) {
    const unneeded = format.quantity(rescue.surplus);
    const goods = unneeded === short ? short : `${short} more, with ${unneeded}`;
    return `Buy ${goods} that you do not need. After the rebate, that costs ${costClause(rescue.extraCost, format)}.${otherwise}`;
  }
  return planned > 0 ? `No purchases can reach it: ${ask}.` : "No purchases can reach it.";
}
