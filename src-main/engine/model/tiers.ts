import { reaches, type Schedule, type Tier } from "#shared/case/schedules.ts";
import { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Amount, Bought, Draft } from "./types.ts";

/** A tier that a plan can reach and that is worth reaching. */
export type Rung<Paying = Tier> = Paying & {
  /** 1 when the plan is at this tier or above. A constant where every plan is. */
  reached: Expression;
};

/**
 * One binary a tier, meaning "at least this tier":
 *
 *     reached[k] ≤ reached[k − 1]
 *     quantity or spend ≥ least + Σ (from[k] − from[k − 1]) × reached[k]
 *
 * Tiers out of reach are dropped, and the highest that every plan reaches is granted.
 */
export function addRungs<Paying extends { from: number }>(
  draft: Draft,
  supplier: string,
  tiers: readonly Paying[],
  { value, least, most }: Amount,
  amountIn: (plan: Bought) => number,
): Rung<Paying>[] {
  const rungs: Rung<Paying>[] = [];
  const needed = new Expression(least);
  let height = least;
  for (const tier of tiers) {
    const { from } = tier;
    if (!reaches(most, from)) break;
    if (reaches(least, from)) {
      rungs.splice(0, 1, { ...tier, from: least, reached: new Expression(1) });
      continue;
    }
    const reached = draft.addSwitch("tier", {
      supplier,
      isOn: (plan) => reaches(amountIn(plan), from),
    });
    const below = rungs.at(-1);
    if (below && !below.reached.isConstant)
      draft.program.atMost("tier_order", reached, below.reached);
    const threshold = Math.min(from, most);
    needed.add(reached, threshold - height);
    height = threshold;
    rungs.push({ ...tier, from: threshold, reached });
  }
  if (!needed.isConstant) draft.program.atLeast("threshold", value, needed);
  return rungs;
}

/** A schedule's tiers, without those that pay no more than the one below, or than `rateAnyway`. */
export function addTiers(
  draft: Draft,
  { supplier, plant, basis, tiers }: Schedule,
  account: Account,
  rateAnyway: (from: number) => number = () => 0,
): Rung[] {
  const amount = account[basis];
  let rateBelow = 0;
  const worthwhile = tiers.filter(({ from, rate }) => {
    if (rate <= Math.max(rateBelow, rateAnyway(Math.max(from, amount.least)))) return false;
    rateBelow = rate;
    return true;
  });
  return addRungs(
    draft,
    supplier,
    worthwhile,
    amount,
    (plan) => plan.contract(supplier, plant)[basis],
  );
}
