import type { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Draft } from "./types.ts";

/** A rate that an account can get: a part of its spend, or a sum for each unit. */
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
  draft: Draft,
  account: Account,
  steps: RateStep[],
  basis: "spend" | "quantity" = "spend",
): void {
  const { program } = draft;
  const { supplier } = account;
  const paid = basis === "spend" ? account.paid : account.paidQuantity;
  const { value, least, most } = account[basis];
  const room = most - least;
  let below = value.minus(least);
  let rateBelow = 0;
  for (const { rate, earned } of steps) {
    const increase = rate - rateBelow;
    if (increase === 0) continue;
    rateBelow = rate;
    draft.addToInvoice(supplier, earned, -increase * (least - paid));
    if (!earned.isConstant && room > 0) {
      const movable = program.variable("discounted", room);
      program.atMost("ladder", movable, below);
      program.atMost("rate_earned", movable.minus(earned, room), 0);
      below = movable;
    }
    draft.addToInvoice(supplier, below, -increase);
  }
}
