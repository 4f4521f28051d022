import type { End, Range, Ranges } from "./types.ts";

/** By default, plans within this part of the cost are as good as the best. */
const USUAL_PART = 1e-4;
/** A share that changes by less reads the same on screen. */
const SMALLEST_SHIFT = 5e-4;

/** A round sum of money, for a buyer who has not said what "almost the same cost" is. */
export function usualAlmost(cost: number): number {
  return Number((USUAL_PART * Math.abs(cost)).toPrecision(1));
}

const NOTHING: End = { bound: 0, found: 0, proved: true };

/** A supplier that the case does not have gets nothing in any plan. */
export function rangeIn({ suppliers }: Ranges, supplier: string, plant?: string): Range {
  const company = suppliers.find((one) => one.supplier === supplier);
  const range = plant === undefined ? company : company?.plants.find((at) => at.plant === plant);
  return range ?? { low: NOTHING, high: NOTHING };
}

export function isProved({ low, high }: Range): boolean {
  return low.proved && high.proved;
}

/**
 * - `forced`: every near-best plan after the change differs from every near-best plan before it.
 * - `near-tie`: some plans on the two sides overlap, so the move could happen anyway, or need not.
 * - `unproved`: the search could not tell.
 */
export type Verdict = "forced" | "near-tie" | "unproved";

export interface RangePair {
  before: Ranges;
  after: Ranges;
}

/** `null` for a share that does not move. */
export function verdictOn(
  { supplier, share }: { supplier: string; share: { before: number; after: number } },
  ranges: RangePair,
  plant?: string,
): Verdict | null {
  const isNew = (share.before === 0) !== (share.after === 0);
  if (!isNew && Math.abs(share.after - share.before) < SMALLEST_SHIFT) return null;
  const before = rangeIn(ranges.before, supplier, plant);
  const after = rangeIn(ranges.after, supplier, plant);
  const [lower, upper] = share.after > share.before ? [before, after] : [after, before];
  if (lower.high.bound < upper.low.bound - 1e-9) return "forced";
  return lower.high.found >= upper.low.found - 1e-9 ? "near-tie" : "unproved";
}
