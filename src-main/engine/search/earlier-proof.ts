import { isDeepStrictEqual } from "node:util";
import { indexOf } from "#shared/case/case-index.ts";
import { rateAt, type Tier } from "#shared/case/schedules.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import type { Case } from "#shared/case/types.ts";
import type { Plan } from "#shared/pricing/types.ts";

/** A solve of much the same case, with the same `near`. */
export interface Earlier {
  case: Case;
  plan: Plan;
  bound: number;
}

/**
 * What an earlier solve still proves after its discounts have changed: a plan that reaches no tier
 * which has become better costs at least `bound`.
 */
export interface EarlierProof extends Pick<Earlier, "plan" | "bound"> {
  betterTiers: number;
  isBetter(supplier: string, plant: string | undefined, tier: Tier): boolean;
}

/** `null` where anything but the discounts differs. */
export function proofFrom(earlier: Earlier, data: Case): EarlierProof | null {
  const isSame = (part: keyof Case): boolean =>
    part === "discounts" || isDeepStrictEqual(earlier.case[part], data[part]);
  if (!isSame("options") || !TABLE_NAMES.every(isSame)) return null;
  const [before, now] = [indexOf(earlier.case), indexOf(data)];
  const isBetter: EarlierProof["isBetter"] = (supplier, plant, { from, rate }) => {
    const [old, current] = [before.schedule(supplier, plant), now.schedule(supplier, plant)];
    const isAlike = old && old.basis === current?.basis && old.kind === current.kind;
    return rate > (isAlike ? rateAt(old.tiers, from) : 0);
  };
  const better = now.schedules.flatMap(({ supplier, plant, tiers }) =>
    tiers.filter((tier) => isBetter(supplier, plant, tier)),
  );
  return { plan: earlier.plan, bound: earlier.bound, betterTiers: better.length, isBetter };
}
