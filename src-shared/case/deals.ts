import { groupBy, keyOf, required } from "../collections.ts";
import type { DealBasis, DealRow } from "./types.ts";

export interface DealTier {
  from: number;
  rate: number;
  perUnit: number;
  amount: number;
}

/** A conditional rebate, with every default resolved. */
export interface Deal {
  supplier: string;
  deal: string;
  /** A category or an ingredient. Absent for everything. */
  counts?: string;
  basis: DealBasis;
  /** What it counts, unless its rows say otherwise. Absent for everything. */
  paysOn?: string;
  above: number;
  /** By rising `from`. */
  tiers: DealTier[];
}

export function dealsIn(rows: readonly DealRow[]): Deal[] {
  return [...groupBy(rows, (row) => keyOf(row.supplier, row.deal)).values()].map((own) => {
    const first = required(own[0]);
    const { supplier, deal, counts, basis = "quantity", paysOn = counts, above = 0 } = first;
    const tiers = own
      .map(({ from, rate = 0, perUnit = 0, amount = 0 }) => ({ from, rate, perUnit, amount }))
      .sort((a, b) => a.from - b.from);
    return { supplier, deal, counts, basis, paysOn, above, tiers };
  });
}
