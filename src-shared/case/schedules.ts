import { groupBy, required } from "../collections.ts";
import type { Basis, DiscountRow, ScheduleKind } from "./types.ts";

export interface Tier {
  from: number;
  rate: number;
}

export interface Schedule {
  supplier: string;
  /** Absent for the company schedule. */
  plant?: string;
  basis: Basis;
  kind: ScheduleKind;
  /** By rising `from`. */
  tiers: Tier[];
}

/** One part in ten million below a threshold is solver noise, and counts as at it. */
const THRESHOLD_TOLERANCE = 1.000001e-7;

export function reaches(amount: number, from: number): boolean {
  return amount >= from * (1 - THRESHOLD_TOLERANCE);
}

export function schedulesIn(discounts: readonly DiscountRow[]): Schedule[] {
  return [...groupBy(discounts, (row) => row.supplier).values()].flatMap((own) =>
    [...groupBy(own, (row) => row.plant).values()].map((rows) => {
      const { supplier, plant, basis = "quantity", kind = "all-units" } = required(rows[0]);
      const tiers = rows.map(({ from, rate }) => ({ from, rate })).sort((a, b) => a.from - b.from);
      return { supplier, ...(plant !== undefined && { plant }), basis, kind, tiers };
    }),
  );
}

export function rowsOf({ supplier, plant, basis, kind, tiers }: Schedule): DiscountRow[] {
  return tiers.map(({ from, rate }) => ({
    supplier,
    ...(plant !== undefined && { plant }),
    from,
    rate,
    ...(basis !== "quantity" && { basis }),
    ...(kind !== "all-units" && { kind }),
  }));
}

/** The position of the highest tier reached, or -1. */
export function tierReached(tiers: readonly { from: number }[], amount: number): number {
  return tiers.findLastIndex((tier) => reaches(amount, tier.from));
}

/** The first tier above position `reached` that gives more. */
export function nextBetterTier(tiers: readonly Tier[], reached: number): Tier | undefined {
  return tiers.slice(reached + 1).find(({ rate }) => rate > (tiers[reached]?.rate ?? 0));
}

export function rateAt(tiers: readonly Tier[], amount: number): number {
  return tiers[tierReached(tiers, amount)]?.rate ?? 0;
}

/** What an incremental schedule pays back on `spend`: each rate on the part inside its band. */
export function incrementalRebate(tiers: readonly Tier[], spend: number): number {
  return tiers.reduce((rebate, { from, rate }, position) => {
    const end = Math.min(spend, tiers[position + 1]?.from ?? Infinity);
    return rebate + rate * Math.max(0, end - from);
  }, 0);
}
