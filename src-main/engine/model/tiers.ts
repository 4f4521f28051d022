import { reaches, type Schedule } from "#shared/case/schedules.ts";
import { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Draft } from "./types.ts";

/** A tier that a plan can reach and that is worth reaching. */
export interface Rung {
  from: number;
  rate: number;
  /** 1 when the plan is at this tier or above. A constant where every plan is. */
  reached: Expression;
}

/**
 * One binary a tier, meaning "at least this tier":
 *
 *     reached[k] ≤ reached[k − 1]
 *     quantity or spend ≥ least + Σ (from[k] − from[k − 1]) × reached[k]
 *
 * Tiers out of reach are dropped, and so are those that `rateAnyway` already pays at their `from`.
 */
export function addTiers(
  draft: Draft,
  { supplier, plant, basis, tiers }: Schedule,
  account: Account,
  rateAnyway: (from: number) => number = () => 0,
): Rung[] {
  const { value, least, most } = account[basis];
  const rungs: Rung[] = [];
  const needed = new Expression(least);
  let height = least;
  for (const { from, rate } of tiers) {
    if (!reaches(most, from)) break;
    const below = rungs.at(-1);
    if (rate <= Math.max(below?.rate ?? 0, rateAnyway(Math.max(from, least)))) continue;
    if (reaches(least, from)) {
      rungs.splice(0, 1, { from: least, rate, reached: new Expression(1) });
      continue;
    }
    const reached = draft.addSwitch("tier", {
      supplier,
      isOn: (plan) => reaches(plan.contract(supplier, plant)[basis], from),
    });
    if (below && !below.reached.isConstant)
      draft.program.atMost("tier_order", reached, below.reached);
    const threshold = Math.min(from, most);
    needed.add(reached, threshold - height);
    height = threshold;
    rungs.push({ from: threshold, rate, reached });
  }
  if (!needed.isConstant) draft.program.atLeast("threshold", value, needed);
  return rungs;
}
