import { indexOf } from "#shared/case/case-index.ts";
import { quotedAmount } from "#shared/case/booked-spend.ts";
import { exchangeRateOf } from "#shared/case/currency.ts";
import { contractReach, type ContractReach } from "#shared/case/reach.ts";
import type { Schedule } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { businessIn } from "#shared/comparison/compare-plans.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import type { Curve } from "#renderer/charts/curve/curve.ts";
import { isSameTiers } from "#renderer/charts/curve/tier-edits.ts";
import { scheduleIn } from "../changes/schedule-in.ts";

const reaches = new WeakMap<Case, ContractReach>();

/** Kept, because a drag asks for it on every move. */
function reachIn(data: Case): ContractReach {
  const reach = reaches.get(data) ?? contractReach(indexOf(data));
  reaches.set(data, reach);
  return reach;
}

/** What turns a quantity threshold into a spend threshold, in the supplier's currency. */
export function averagePrice(data: Case, { supplier, plant }: Schedule, plan?: PricedPlan): number {
  const { contractQuantity = 0, contractVolume = 0 } =
    (plan && businessIn(plan, supplier, plant)) ?? {};
  if (contractVolume > 0) return contractVolume / exchangeRateOf(data, supplier) / contractQuantity;
  const { quantity, spend } = reachIn(data)(supplier, plant);
  return spend.most > 0 ? spend.most / quantity.most : 1;
}

export function curveOf(
  schedule: Schedule,
  { data, earlier, plan }: { data: Case; earlier: Case; plan?: PricedPlan },
): Curve {
  const { supplier, plant, basis } = schedule;
  const ghost = scheduleIn(earlier, supplier, plant);
  const isComparable = ghost.tiers.length === 0 || ghost.basis === basis;
  const business = plan && businessIn(plan, supplier, plant);
  // Spend is drawn in the supplier's currency, whoever's it is.
  const worth = (of: string): number => (basis === "spend" ? exchangeRateOf(data, of) : 1);
  const converted = (rival: Schedule): Schedule => {
    const factor = worth(rival.supplier) / worth(supplier);
    return { ...rival, tiers: rival.tiers.map((tier) => ({ ...tier, from: tier.from * factor })) };
  };
  const bought = basis === "spend" ? business?.contractVolume : business?.contractQuantity;
  return {
    schedule,
    ghost: isComparable && !isSameTiers(ghost.tiers, schedule.tiers) ? ghost.tiers : undefined,
    rivals: indexOf(data)
      .schedules.filter(
        (rival) => rival.supplier !== supplier && rival.plant === plant && rival.basis === basis,
      )
      .map(converted),
    volume: bought && quotedAmount(data, schedule)(bought),
    potential: reachIn(data)(supplier, plant)[basis].most,
  };
}
