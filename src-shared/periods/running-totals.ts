import { indexOf } from "../case/case-index.ts";
import type { DealTier } from "../case/deals.ts";
import { lowered } from "../case/lower.ts";
import { reaches } from "../case/schedules.ts";
import type { Basis, Case } from "../case/types.ts";
import { groupBy, sum } from "../collections.ts";
import type { PricedPlan, PricedPurchase } from "../pricing/types.ts";
import type { LadderName } from "./mid-year.ts";

/** What counts toward one schedule or deal, period by period. Spend is in the case's currency. */
export interface RunningTotal extends LadderName {
  basis: Basis;
  /** By the end of each period. */
  totals: number[];
  /** `from` includes any margin on tiers. `reachedIn` is absent for a tier that the plan misses. */
  tiers: (DealTier & { reachedIn?: string })[];
}

/** A deal on a share has none: a share can fall again. */
export function runningTotals(quoted: Case, { purchases }: PricedPlan): RunningTotal[] {
  const index = indexOf(lowered(quoted));
  const contract = groupBy(
    purchases.filter(({ spot }) => !spot),
    ({ supplier }) => supplier,
  );

  function run(
    name: LadderName,
    basis: Basis,
    tiers: DealTier[],
    counts: (purchase: PricedPurchase) => boolean,
  ): RunningTotal {
    const counted = groupBy(contract.get(name.supplier)?.filter(counts) ?? [], (row) => row.period);
    let total = 0;
    const totals = index.periods.map(
      (period) =>
        (total += sum(counted.get(period) ?? [], (row) =>
          basis === "spend" ? row.volume : row.quantity,
        )),
    );
    const reachedIn = ({ from }: DealTier): string | undefined =>
      index.periods[totals.findIndex((amount) => amount > 0 && reaches(amount, from))];
    return {
      ...name,
      basis,
      totals,
      tiers: tiers.map((tier) => ({ ...tier, reachedIn: reachedIn(tier) })),
    };
  }

  return index.suppliers.flatMap((supplier) => [
    ...index.schedulesOf(supplier).map(({ plant, basis, tiers }) =>
      run(
        { supplier, plant },
        basis,
        tiers.map((tier) => ({ ...tier, perUnit: 0, amount: 0 })),
        (purchase) => (plant ?? purchase.plant) === purchase.plant,
      ),
    ),
    ...index
      .dealsOf(supplier)
      .flatMap(({ deal, basis, counts, tiers }) =>
        basis === "share"
          ? []
          : run({ supplier, deal }, basis, tiers, (row) => index.covers(counts, row.ingredient)),
      ),
  ]);
}
