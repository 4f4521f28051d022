import { indexOf } from "#shared/case/case-index.ts";
import { contractReach, type ContractReach } from "#shared/case/reach.ts";
import type { Schedule } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import type { ChangeOf } from "#shared/changes/change.ts";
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

export function changeTo({
  supplier,
  plant,
  basis,
  kind,
  tiers,
}: Schedule): ChangeOf<"setSchedule"> {
  return {
    kind: "setSchedule",
    supplier,
    ...(plant !== undefined && { plant }),
    tiers,
    ...(basis !== "quantity" && { basis }),
    ...(kind !== "all-units" && { scheduleKind: kind }),
  };
}

/** What turns a quantity threshold into a spend threshold. */
export function averagePrice(data: Case, { supplier, plant }: Schedule, plan?: PricedPlan): number {
  const { contractQuantity = 0, contractVolume = 0 } =
    (plan && businessIn(plan, supplier, plant)) ?? {};
  if (contractVolume > 0) return contractVolume / contractQuantity;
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
  return {
    schedule,
    ghost: isComparable && !isSameTiers(ghost.tiers, schedule.tiers) ? ghost.tiers : undefined,
    rivals: indexOf(data).schedules.filter(
      (rival) => rival.supplier !== supplier && rival.plant === plant && rival.basis === basis,
    ),
    volume: basis === "spend" ? business?.contractVolume : business?.contractQuantity,
    potential: reachIn(data)(supplier, plant)[basis].most,
  };
}
