import { commitmentLevers } from "#shared/negotiation/levers.ts";
import { profitGain, type Sales } from "#shared/negotiation/sales.ts";
import type { Package, Proposal, Room, Size } from "#shared/negotiation/types.ts";
import { commitmentTo, settle } from "./packages.ts";
import type { Outcome, Stakes } from "./stakes.ts";

/** A side that gains nothing has no reason to move, so each gets at least this part. */
const LEAST_PART = 0.04;
/** How much of a plan's gain terms may lose, and how far they may divide it otherwise. */
const [GAIN_LOST, PART_MISSED] = [0.04, 0.035];
/** A smaller commitment is no such thing if the plan then goes this part of the bold way beyond it. */
const OVERSHOT = 0.15;
/** The opening ask takes this much of what the target leaves the supplier. */
const OPENING_TAKES = 0.6;

/** Terms that bring the buyer to a plan, and give it `wanted` of the gain. Both sides gain by them. */
async function divide(
  stakes: Stakes,
  goal: Outcome,
  { margin, wanted, bold }: { margin: number; wanted: number; bold: Outcome },
): Promise<(Package & { profitGain: number }) | undefined> {
  const { subject, today, weight } = stakes;
  const part = Math.min(1 - LEAST_PART, Math.max(LEAST_PART, wanted));
  const whole = stakes.gainOf(goal, margin);
  const from = commitmentTo(subject, goal.plan);
  if (from.spend === 0) return undefined;
  const { rate, bonus, afresh } = commitmentLevers(subject.data, subject.supplier, goal.plan, from);
  // A smaller commitment is not worth giving up any of today's terms for.
  const levers =
    goal === bold ? [...rate, ...bonus, ...afresh] : [...rate.slice(0, 1), ...bonus.slice(0, 1)];
  const overshoot = ({ volume }: Sales): number =>
    goal === bold ? 0 : (volume - goal.volume) / (bold.volume - today.volume) / OVERSHOT;
  const found = await settle(subject, levers, goal.plan, {
    tolerance: 0.025 * whole,
    saving(plan) {
      const outcome = stakes.outcomeOf(plan);
      const gain = outcome && overshoot(outcome) <= 1 ? stakes.gainOf(outcome, margin) : 0;
      return gain >= (1 - GAIN_LOST) * whole ? stakes.savingFor(gain, part) : null;
    },
    miss({ terms }) {
      const [saving, profit] = [terms.saving.value, profitGain(today, terms, margin)];
      if (saving <= 0 || profit <= 0) return Infinity;
      const lost = 1 - (saving + weight * profit) / whole;
      const missed = Math.abs(saving / (saving + profit) - part);
      return Math.max(lost / GAIN_LOST, missed / PART_MISSED, overshoot(terms));
    },
  });
  if (!found || found.miss === Infinity) return undefined;
  return { ...found.terms, profitGain: profitGain(today, found.terms, margin) };
}

/** How far along the way from today's spend to the boldest each smaller commitment lies. */
const WAYS = { middle: 2 / 3, small: 1 / 3 };
/** Commitments closer than this part of the way are one. */
const APART = 0.08;
/** A mix of two plans is not the best for its spend, so a solved one wins from this far off. */
const MIX_PENALTY = 0.2;

function smallerGoals(stakes: Stakes, bold: Outcome, solved: Outcome[], margin: number): Outcome[] {
  const { today } = stakes;
  const wayOf = ({ volume }: Outcome): number =>
    (volume - today.volume) / (bold.volume - today.volume);
  const along = [today, bold, ...solved]
    .filter((each) => wayOf(each) >= 0 && wayOf(each) <= 1)
    .sort((a, b) => wayOf(a) - wayOf(b));
  const goals: Outcome[] = [];
  for (const way of Object.values(WAYS)) {
    const [low, high] = [along.findLast((x) => wayOf(x) < way), along.find((x) => wayOf(x) >= way)];
    const mix =
      low && high && stakes.between(low, high, (way - wayOf(low)) / (wayOf(high) - wayOf(low)));
    const distance = (each: Outcome): number =>
      each === mix ? MIX_PENALTY : Math.abs(wayOf(each) - way);
    const [nearest] = [...along, ...(mix ? [mix] : [])]
      .filter((each) => wayOf(each) > APART / 4 && stakes.gainOf(each, margin) > 0)
      .filter((each) => [bold, ...goals].every((x) => Math.abs(wayOf(x) - wayOf(each)) > APART))
      .sort((a, b) => distance(a) - distance(b));
    if (nearest) goals.push(nearest);
  }
  return goals.sort((a, b) => wayOf(b) - wayOf(a));
}

/** Up to three commitments, and the three positions on the boldest. `bold` has the most joint gain. */
export async function proposalsFor(
  stakes: Stakes,
  bold: Outcome,
  solved: Outcome[],
  { margin, split }: Pick<Room, "margin" | "split">,
): Promise<Pick<Room, "proposals" | "positions">> {
  const at = (goal: Outcome, wanted: number): ReturnType<typeof divide> =>
    divide(stakes, goal, { margin, wanted, bold });
  const [target, opening, walkAway, ...smaller] = await Promise.all([
    at(bold, split),
    at(bold, split + OPENING_TAKES * (1 - split)),
    at(bold, 0),
    ...smallerGoals(stakes, bold, solved, margin).map((goal) => at(goal, split)),
  ]);
  const found = [target, ...smaller].filter((each) => each !== undefined);
  const sizes: Size[] = found.length === 2 ? ["bold", "small"] : ["bold", "middle", "small"];
  const proposals = found.map((each, at): Proposal => ({ size: sizes[at] ?? "small", ...each }));
  return { proposals, positions: { opening, target: target ?? found[0], walkAway } };
}
