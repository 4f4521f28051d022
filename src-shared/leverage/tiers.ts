import { indexOf } from "../case/case-index.ts";
import { rateAt, type Schedule, type Tier } from "../case/schedules.ts";
import type { Case } from "../case/types.ts";
import { kindOf, type Change } from "../changes/change.ts";
import { required } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { PricedPlan, Standing, SupplierBusiness } from "../pricing/types.ts";
import type { Cushion, NextTier, TierPosition } from "./types.ts";

/** How much more discount the same purchases earn after a change. */
type Gain = (change: Change) => number;

export function businessOf(plan: PricedPlan, supplier: string): SupplierBusiness {
  return required(supplierIn(plan, supplier));
}

function withTiers({ supplier, plant, basis, kind }: Schedule, tiers: Tier[]): Change {
  const scope = plant === undefined ? {} : { plant };
  return { kind: "setSchedule", supplier, ...scope, tiers, basis, scheduleKind: kind };
}

function nextTier(schedule: Schedule, { amount }: Standing, gain: Gain): NextTier | null {
  const { tiers } = schedule;
  const next = tiers.find(({ rate }) => rate > rateAt(tiers, amount));
  if (!next) return null;
  const from = amount >= 100 ? Math.floor(amount) : amount;
  const change = withTiers(schedule, [
    ...tiers.filter((tier) => tier.from < from),
    { from, rate: next.rate },
    ...tiers.filter((tier) => tier.from > next.from),
  ]);
  const distance = next.from - amount;
  return {
    ...next,
    distance,
    fraction: amount > 0 ? distance / amount : null,
    // A stepped rate applies only above its threshold, so nothing bought so far earns it.
    worth: schedule.kind === "incremental" ? 0 : gain(change),
    changes: [change],
  };
}

/** Tiers of one rate count as one: nothing is lost until purchases fall below the first. */
function cushionOn(schedule: Schedule, { amount }: Standing, gain: Gain): Cushion | null {
  const rate = rateAt(schedule.tiers, amount);
  const reached = schedule.tiers.find((tier) => tier.rate === rate);
  if (!reached || rate === 0 || reached.from === 0) return null;
  const others = schedule.tiers.filter((tier) => tier.rate !== rate);
  const change = withTiers(schedule, others);
  const above = Math.max(0, amount - reached.from);
  return {
    ...reached,
    amount: above,
    fraction: above / amount,
    lossCost: Math.max(0, -gain(change)),
    changes: [change],
  };
}

export function tierPositions(data: Case, plan: PricedPlan, supplier: string): TierPosition[] {
  const purchases = plan.purchases.filter((purchase) => purchase.supplier === supplier);
  // Only the supplier's own terms price its purchases, and a small case is quick to index.
  const isOwn = (row: { supplier: string }): boolean => row.supplier === supplier;
  const own: Case = {
    ...data,
    plants: indexOf(data).plants.map((plant) => ({ plant })),
    demand: [],
    recipes: [],
    offers: data.offers.filter(isOwn),
    discounts: data.discounts.filter(isOwn),
    priceBreaks: data.priceBreaks.filter(isOwn),
    ordered: data.ordered.filter(isOwn),
  };
  const discountOn = (terms: Case): number =>
    required(pricePurchases(indexOf(terms), purchases).suppliers.find(isOwn)).discount;
  const before = discountOn(own);
  const gain: Gain = (change) => discountOn(kindOf(change).apply(own, change)) - before;

  return businessOf(plan, supplier).standings.map((standing) => {
    const { tier, rate, ...place } = standing;
    const schedule = required(indexOf(data).schedule(supplier, standing.plant));
    return {
      ...place,
      next: nextTier(schedule, standing, gain),
      cushion: cushionOn(schedule, standing, gain),
    };
  });
}
