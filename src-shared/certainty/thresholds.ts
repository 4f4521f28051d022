import { indexOf } from "../case/case-index.ts";
import { quotedAmount } from "../case/booked-spend.ts";
import type { Case, DealBasis } from "../case/types.ts";
import { required } from "../collections.ts";
import type { Formatter } from "../format.ts";
import type { SupplierBusiness } from "../pricing/types.ts";

/** An all-units schedule or a deal: tiers that are lost all at once. Its money is as quoted. */
export interface Ladder {
  supplier: string;
  plant?: string;
  deal?: string;
  basis: DealBasis;
  tiers: { from: number; rate: number }[];
}

export interface Reading {
  ladder: Ladder;
  /** The tier reached, or -1, and the amount that reaches it. */
  tier: number;
  amount: number;
  /** Whether losing the tier costs anything: another schedule may pay more anyway. */
  pays: boolean;
}

/** Where a plan's suppliers stand on each ladder, always in the same order. */
export function readLadders(data: Case, suppliers: readonly SupplierBusiness[]): Reading[] {
  const index = indexOf(data);
  return suppliers.flatMap(({ supplier, standings, deals, plants }) => {
    const schedules = standings
      .filter(({ kind }) => kind === "all-units")
      .map(({ plant, basis, amount, tier, rate }) => ({
        ladder: { supplier, plant, basis, tiers: required(index.schedule(supplier, plant)).tiers },
        tier,
        amount: quotedAmount(data, { supplier, plant, basis })(amount),
        pays: plants.some(
          (at) => (plant ?? at.plant) === at.plant && at.discount > 0 && at.rate === rate,
        ),
      }));
    const own = deals.map(({ deal, basis, amount, tier, rebate }, at) => ({
      ladder: { supplier, deal, basis, tiers: required(index.dealsOf(supplier)[at]).tiers },
      tier,
      amount: quotedAmount(data, { supplier, deal, basis })(amount),
      pays: rebate > 0,
    }));
    return [...schedules, ...own];
  });
}

/** One tier of a ladder, or a price break. */
export interface Threshold extends Omit<Ladder, "tiers"> {
  from: number;
  rate?: number;
  /** For a price break. */
  ingredient?: string;
  period?: string;
}

export function thresholdOf({ tiers, ...ladder }: Ladder, tier: number): Threshold {
  const { from, rate } = required(tiers[tier]);
  return { ...ladder, from, ...(ladder.deal === undefined && { rate }) };
}

/** "4% from 6,000 t at North", without the supplier. */
export function describeThreshold(threshold: Threshold, format: Formatter): string {
  const { supplier, plant, deal, ingredient, period, basis, from, rate = 0 } = threshold;
  const own = format.of(supplier);
  const start = { quantity: own.quantity, spend: own.money, share: own.percent }[basis](from);
  const what = deal ?? (ingredient ? `Price break on ${ingredient}` : format.percent(rate, 2));
  return `${what} from ${start}${plant ? ` at ${plant}` : ""}${period ? ` in ${period}` : ""}`;
}
