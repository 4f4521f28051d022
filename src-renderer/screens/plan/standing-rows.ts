import { indexOf } from "#shared/case/case-index.ts";
import type { Tier } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import type { PricedPlan, Standing } from "#shared/pricing/types.ts";

export interface StandingRow extends Standing {
  supplier: string;
  tiers: Tier[];
  /** The first tier above the plan that gives a better rate. */
  next: Tier | undefined;
  shortBy: number | undefined;
  /** The plants that buy on contract, and for which no other schedule is better. */
  appliesAt: string[];
}

/** One row a discount schedule, the largest suppliers first. */
export function standingRows(plan: PricedPlan, data: Case): StandingRow[] {
  return plan.suppliers
    .toSorted((a, b) => b.volume - a.volume)
    .flatMap(({ supplier, standings, plants }) =>
      standings.map((standing) => {
        const { tiers } = required(indexOf(data).schedule(supplier, standing.plant));
        const reached = tiers[standing.tier]?.rate ?? 0;
        const next = tiers.find(({ rate }) => rate > reached);
        const appliesAt = plants
          .filter(({ plant }) => (standing.plant ?? plant) === plant)
          .filter(
            ({ rate, contractQuantity }) =>
              contractQuantity > 0 && rate > 0 && rate === standing.rate,
          )
          .map(({ plant }) => plant);
        const shortBy = next && next.from - standing.amount;
        return { ...standing, supplier, tiers, next, shortBy, appliesAt };
      }),
    );
}
