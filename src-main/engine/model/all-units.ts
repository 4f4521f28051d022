import { rateAt } from "#shared/case/schedules.ts";
import { distinct } from "#shared/collections.ts";
import { Expression } from "../program/expression.ts";
import type { Accounts } from "./accounts.ts";
import { addLadderRebate, type RateStep } from "./ladder.ts";
import { addSplitRebate, suitsSplit } from "./split.ts";
import { addTiers, type Rung } from "./tiers.ts";
import type { Draft } from "./types.ts";

/** A supplier's all-units discounts: each plant gets the better of its own rate and the company's. */
export function addAllUnitsDiscounts(
  draft: Draft,
  supplier: string,
  accounts: Accounts,
  maySplit: boolean,
): void {
  const { index } = draft;
  const schedule = index.schedule(supplier);
  const company = schedule ? addTiers(draft, schedule, accounts(supplier)) : [];
  if (schedule && index.schedulesOf(supplier).length === 1) {
    const account = accounts(supplier);
    if (maySplit && company.length > 0 && suitsSplit(account))
      return addSplitRebate(draft, account, company, schedule.basis);
    return addLadderRebate(draft, account, mergeRates(draft, company, []));
  }

  for (const plant of index.plants) {
    const account = accounts(supplier, plant);
    if (account.lines.length === 0) continue;
    const own = index.schedule(supplier, plant);
    if (own?.kind === "incremental") continue;
    const companyRateAt = (from: number): number => {
      if (!schedule) return 0;
      const { basis, tiers } = schedule;
      return rateAt(
        tiers,
        Math.max(accounts(supplier)[basis].least, basis === own?.basis ? from : 0),
      );
    };
    const rungs = own ? addTiers(draft, own, account, companyRateAt) : [];
    addLadderRebate(draft, account, mergeRates(draft, company, rungs));
  }
}

/** earned ≤ company reached + plant reached, for each rate of either schedule, rising. */
function mergeRates({ program }: Draft, company: Rung[], plant: Rung[]): RateStep[] {
  const rates = distinct([...company, ...plant].map((rung) => rung.rate)).sort((a, b) => a - b);
  return rates.map((rate) => {
    const [first, second] = [company, plant].flatMap(
      (rungs) => rungs.find((rung) => rung.rate >= rate)?.reached ?? [],
    );
    if (!first || first.isConstant || second?.isConstant)
      return { rate, earned: new Expression(1) };
    if (!second) return { rate, earned: first };
    const earned = program.variable("rate", 1);
    program.atMost("better_rate", earned, first.plus(second));
    return { rate, earned };
  });
}
