import { isDeepStrictEqual } from "node:util";
import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { rateAt, type Tier } from "#shared/case/schedules.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import type { Case } from "#shared/case/types.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor } from "#shared/terms/used.ts";

/**
 * - `compared`: it may differ, and `isBetter` finds where it has become better.
 * - `same`: it must be the same in both cases, where a worse discount then makes no plan cheaper.
 * - `unsupported`: no proof is used again.
 */
export const PROOF_REUSE: Record<TermId, "compared" | "same" | "unsupported"> = {
  spotPrices: "same",
  capacity: "same",
  discounts: "compared",
  spendDiscounts: "compared",
  steppedDiscounts: "compared",
  priceBreaks: "same",
  freight: "same",
  fixedCost: "same",
  minQuantity: "same",
  excluded: "same",
  orders: "same",
  paidOrders: "same",
  rules: "same",
  shareRules: "same",
  supplierCounts: "same",
  overbuy: "same",
  surplusCost: "same",
  currencies: "compared",
  paymentTerms: "same",
  adjustments: "same",
  minOrders: "same",
  multiples: "same",
  categoryRules: "same",
  groupRules: "same",
  intermediates: "same",
  deals: "same",
  shareDeals: "same",
  newShareRules: "same",
  periods: "same",
  orderCosts: "same",
  stock: "same",
  stockRules: "same",
  pastPeriods: "same",
  tierMargin: "compared",
};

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
export function proofFrom(given: Earlier, data: Case): EarlierProof | null {
  const earlier = { ...given, case: lowered(given.case) };
  if (answersFor(data, PROOF_REUSE).includes("unsupported")) return null;
  const isSame = (part: keyof Case): boolean =>
    part === "discounts" || isDeepStrictEqual(earlier.case[part], data[part]);
  if (!isSame("options") || !isSame("purchasesToday") || !TABLE_NAMES.every(isSame)) return null;
  const [before, now] = [indexOf(earlier.case), indexOf(data)];
  const isBetter: EarlierProof["isBetter"] = (supplier, plant, { from, rate }) => {
    const [old, current] = [before.schedule(supplier, plant), now.schedule(supplier, plant)];
    const isAlike = old && old.basis === current?.basis && old.kind === current.kind;
    const beats = (tier: Tier): boolean => tier.rate > (isAlike ? rateAt(old.tiers, tier.from) : 0);
    // A stepped tier also pays every plan that goes beyond it.
    return current?.kind === "incremental" ? current.tiers.some(beats) : beats({ from, rate });
  };
  const better = now.schedules.flatMap(({ supplier, plant, tiers }) =>
    tiers.filter((tier) => isBetter(supplier, plant, tier)),
  );
  return { plan: earlier.plan, bound: earlier.bound, betterTiers: better.length, isBetter };
}
