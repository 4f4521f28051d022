import { indexOf } from "#shared/case/case-index.ts";
import { quotedAmount } from "#shared/case/booked-spend.ts";
import { lowered } from "#shared/case/lower.ts";
import { nextBetterTier, type Tier } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import type { Formatter } from "#shared/format.ts";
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

/** One row a discount schedule, the largest suppliers first. A spend is in its supplier's currency. */
export function standingRows(plan: PricedPlan, data: Case): StandingRow[] {
  return plan.suppliers
    .toSorted((a, b) => b.volume - a.volume)
    .flatMap(({ supplier, standings, plants }) =>
      standings.map((standing) => {
        const asQuoted = quotedAmount(data, { ...standing, supplier });
        const amount = asQuoted(standing.amount);
        const tiers = required(indexOf(lowered(data)).schedule(supplier, standing.plant)).tiers.map(
          ({ from, rate }) => ({ from: asQuoted(from), rate }),
        );
        const next = nextBetterTier(tiers, standing.tier);
        const appliesAt = plants
          .filter(({ plant }) => (standing.plant ?? plant) === plant)
          .filter(
            ({ rate, contractQuantity }) =>
              contractQuantity > 0 && rate > 0 && rate === standing.rate,
          )
          .map(({ plant }) => plant);
        const shortBy = next && next.from - amount;
        return { ...standing, amount, supplier, tiers, next, shortBy, appliesAt };
      }),
    );
}

/** What a card of tiers says where a margin has raised them. */
export function marginNote({ options: { tierMargin } }: Case, format: Formatter): string {
  return tierMargin ? `Thresholds include your margin of ${format.percent(tierMargin, 2)}.` : "";
}
