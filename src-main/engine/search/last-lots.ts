import type { CaseIndex } from "#shared/case/case-index.ts";
import { keyOf, sum, groupBy, greatest } from "#shared/collections.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { uses } from "#shared/terms/used.ts";
import type { Budget } from "../budget.ts";
import type { Search } from "./search.ts";

/** Nearly every case that can be proved at all is proved by then. */
export const SECONDS_FOR_LAST_LOTS = 10;

/**
 * Proving where the last of hundreds of lots belongs can take for ever. With no time limit, the
 * search therefore ends by itself once no more is in doubt than the last lot of each purchase and
 * the last order from each supplier. Its plan is then shown with its gap.
 */
export function untilLastLots({ index, incumbent, budget }: Search): Budget {
  const data = index.case;
  const isGrainy = uses(data, "multiples") || (uses(data, "orderCosts") && uses(data, "periods"));
  if (!isGrainy || budget.secondsLeft < Infinity) return budget;
  let known: { plan: PricedPlan; worth: number } | undefined;
  return budget.until(() => {
    const { plan, bound } = incumbent;
    if (!plan || budget.secondsUsed < SECONDS_FOR_LAST_LOTS) return false;
    if (known?.plan !== plan) known = { plan, worth: worthOfLastLots(index, plan) };
    return plan.cost - bound <= known.worth;
  });
}

function worthOfLastLots(index: CaseIndex, { purchases }: PricedPlan): number {
  const bySource = groupBy(purchases, (line) => keyOf(line.plant, line.supplier, line.ingredient));
  const lots = sum(bySource.values(), (own) =>
    greatest(own, ({ lots, volume, quantity }) => ((lots?.of ?? 0) * volume) / quantity),
  );
  const bySeller = groupBy(purchases, (line) => keyOf(line.plant, line.supplier));
  const orders = sum(bySeller.values(), (own) =>
    greatest(own, ({ supplier }) => index.termsOf(supplier).orderCost ?? 0),
  );
  return lots + orders;
}
