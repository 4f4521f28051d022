import type { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Draft } from "./types.ts";

/** A rate that an account can get, from either schedule. */
export interface RateStep {
  rate: number;
  /** 1 when the account gets this rate or a higher one. */
  earned: Expression;
}

/**
 * Each step saves its increase in rate. Captive volume earns it straight from the binaries, so the
 * big-M covers only the volume that can move:
 *
 *     saving[k] = (rate[k] − rate[k − 1]) × (captive × earned[k] + movable[k])
 *     movable[k] ≤ movable[k − 1] ≤ … ≤ spend − least
 *     movable[k] ≤ (most − least) × earned[k]
 */
export function addLadderRebate(
  { program }: Draft,
  { spend, paid }: Account,
  steps: RateStep[],
): void {
  const room = spend.most - spend.least;
  let below = spend.value.minus(spend.least);
  let rateBelow = 0;
  for (const { rate, earned } of steps) {
    const increase = rate - rateBelow;
    rateBelow = rate;
    program.addCost(earned, -increase * (spend.least - paid));
    if (!earned.isConstant && room > 0) {
      const movable = program.variable("discounted", room);
      program.atMost("ladder", movable, below);
      program.atMost("rate_earned", movable.minus(earned, room), 0);
      below = movable;
    }
    program.addCost(below, -increase);
  }
}
