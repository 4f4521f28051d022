import { incrementalRebate, type Schedule } from "#shared/case/schedules.ts";
import { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Draft } from "./types.ts";

/**
 * Each tier saves its increase in rate on the spend above its `from`:
 *
 *     above[k] ≤ (most − from[k]) × reached[k]
 *     above[k] ≤ spend − least − (from[k] − least) × reached[k]
 */
export function addIncrementalDiscount(
  draft: Draft,
  { supplier, plant, tiers }: Schedule,
  { spend, paid }: Account,
): void {
  const { program } = draft;
  const { value, least, most } = spend;
  draft.addToInvoice(supplier, new Expression(incrementalRebate(tiers, paid)));
  tiers.forEach(({ from, rate }, position) => {
    const increase = rate - (tiers[position - 1]?.rate ?? 0);
    if (increase === 0 || from >= most) return;
    if (from <= least) return draft.addToInvoice(supplier, value.minus(from), -increase);
    const reached = draft.addSwitch("tier", {
      supplier,
      isOn: (plan) => plan.contract(supplier, plant).spend >= from,
    });
    const above = program.variable("above_tier", most - from);
    program.atMost("tier_reached", above.minus(reached, most - from), 0);
    program.atMost("above_tier", above.plus(reached, from - least), value.minus(least));
    draft.addToInvoice(supplier, above, -increase);
  });
}
