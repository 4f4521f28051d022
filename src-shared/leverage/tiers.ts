import { indexOf } from "../case/case-index.ts";
import { quotedAmount } from "../case/booked-spend.ts";
import type { Deal } from "../case/deals.ts";
import type { Schedule } from "../case/schedules.ts";
import type { Case } from "../case/types.ts";
import { kindOf, type Change } from "../changes/change.ts";
import { filled, required } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { PricedPlan, SupplierBusiness } from "../pricing/types.ts";
import type { Cushion, NextTier, Reward, TierPosition } from "./types.ts";

/** How much less the same purchases cost after a change. */
type Gain = (change: Change) => number;
type Rung = Reward & { from: number };

/** A schedule or a deal as it is quoted, and where the plan stands on it. */
interface Ladder {
  tiers: Rung[];
  reached: number;
  amount: number;
  /** With a margin on tiers, a tier counts only from this many times its threshold. */
  lift: number;
  /** Whether a tier may start there. */
  allows(from: number): boolean;
  withTiers(tiers: Rung[]): Change;
}

export function businessOf(plan: PricedPlan, supplier: string): SupplierBusiness {
  return required(supplierIn(plan, supplier));
}

const NOTHING: Reward = { rate: 0 };
const paysAlike = (a: Reward, b: Reward): boolean =>
  a.rate === b.rate && a.perUnit === b.perUnit && a.bonus === b.bonus;

function nextTier(ladder: Ladder, worthOf: Gain): NextTier | null {
  const { tiers, reached, amount, lift } = ladder;
  const next = tiers.slice(reached + 1).find((one) => !paysAlike(one, tiers[reached] ?? NOTHING));
  if (!next) return null;
  const from = amount >= 100 ? Math.floor(amount / lift) : amount / lift;
  const change = ladder.withTiers([
    ...tiers.filter((tier) => tier.from < from),
    { ...next, from },
    ...tiers.filter((tier) => tier.from > next.from),
  ]);
  const distance = next.from * lift - amount;
  return {
    ...next,
    distance,
    fraction: amount > 0 ? distance / amount : null,
    ...(ladder.allows(from)
      ? { worth: worthOf(change), changes: [change] }
      : { worth: 0, changes: [] }),
  };
}

/** Tiers that pay alike count as one: nothing is lost until purchases fall below the first. */
function cushionOn({ tiers, reached, amount, withTiers }: Ladder, gain: Gain): Cushion | null {
  const reward = tiers[reached] ?? NOTHING;
  const first = tiers.find((tier) => paysAlike(tier, reward));
  if (!first || paysAlike(reward, NOTHING) || first.from === 0) return null;
  const change = withTiers(tiers.filter((tier) => !paysAlike(tier, reward)));
  const above = Math.max(0, amount - first.from);
  return {
    ...first,
    amount: above,
    fraction: above / amount,
    lossCost: Math.max(0, -gain(change)),
    changes: [change],
  };
}

function scheduleWith({ supplier, plant, basis, kind }: Schedule, tiers: Rung[]): Change {
  return { kind: "setSchedule", supplier, ...filled({ plant }), tiers, basis, scheduleKind: kind };
}

function dealWith({ supplier, deal, counts, basis, paysOn, above }: Deal, tiers: Rung[]): Change {
  return {
    kind: "setDeal",
    supplier,
    deal,
    basis,
    ...filled({
      counts,
      paysOn: paysOn === counts ? undefined : paysOn,
      above: above || undefined,
    }),
    tiers: tiers.map(({ from, rate, perUnit, bonus }) => ({
      from,
      ...filled({ rate: rate || undefined, perUnit, amount: bonus }),
    })),
  };
}

function gainOn(data: Case, plan: PricedPlan, supplier: string): Gain {
  const index = indexOf(data);
  // But for a share, only the supplier's own terms price its purchases, and a small case is quick to index.
  const readsRivals = index.dealsOf(supplier).some(({ basis }) => basis === "share");
  const isRead = (row: { supplier: string }): boolean => readsRivals || row.supplier === supplier;
  const purchases = plan.purchases.filter(isRead);
  const small: Case = {
    ...index.case,
    plants: index.plants.map((plant) => ({ plant })),
    demand: [],
    recipes: [],
    stock: [],
    offers: data.offers.filter(isRead),
    discounts: data.discounts.filter(isRead),
    priceBreaks: data.priceBreaks.filter(isRead),
    ordered: data.ordered.filter(isRead),
  };
  const earned = (terms: Case): number => {
    const { suppliers } = pricePurchases(indexOf(terms), purchases);
    const { discount, rebates } = required(suppliers.find((one) => one.supplier === supplier));
    return discount + rebates;
  };
  const before = earned(small);
  return (change) =>
    index.invoiceWeight(supplier) * (earned(kindOf(change).apply(small, change)) - before);
}

export function tierPositions(data: Case, plan: PricedPlan, supplier: string): TierPosition[] {
  const index = indexOf(data);
  const { standings, deals } = businessOf(plan, supplier);
  const gain = gainOn(data, plan, supplier);
  const margin = 1 + (data.options.tierMargin ?? 0);
  const { currency } = index.termsOf(supplier);
  type Quoted = Pick<TierPosition, "basis" | "amount" | "currency">;
  const asQuoted = ({
    basis,
    amount,
    plant,
    deal,
  }: Quoted & Pick<TierPosition, "plant" | "deal">): Quoted => ({
    basis,
    amount: quotedAmount(data, { supplier, plant, deal, basis })(amount),
    ...filled({ currency }),
  });

  const onSchedules = standings.map((standing): TierPosition => {
    const { plant, kind, tier: reached } = standing;
    const schedule = required(index.schedule(supplier, plant));
    const isStepped = kind === "incremental";
    const place = { ...filled({ plant }), kind, ...asQuoted(standing) };
    const ladder: Ladder = {
      tiers: schedule.tiers,
      reached,
      amount: place.amount,
      lift: isStepped ? 1 : margin,
      allows: () => true,
      withTiers: (tiers) => scheduleWith(schedule, tiers),
    };
    // A stepped rate applies only above its threshold, so nothing bought so far earns it.
    const next = nextTier(ladder, isStepped ? () => 0 : gain);
    return { ...place, next, cushion: cushionOn(ladder, gain) };
  });

  const onDeals = deals.map((standing): TierPosition => {
    const deal = required(index.dealsOf(supplier).find((one) => one.deal === standing.deal));
    const place = { deal: deal.deal, kind: "all-units" as const, ...asQuoted(standing) };
    const ladder: Ladder = {
      tiers: deal.tiers.map(({ from, rate, perUnit, amount }) => ({
        from,
        rate,
        ...filled({ perUnit: perUnit || undefined, bonus: amount || undefined }),
      })),
      reached: standing.tier,
      amount: place.amount,
      lift: deal.basis === "share" ? 1 : margin,
      allows: (from) => from > 0 && from >= deal.above,
      withTiers: (tiers) => dealWith(deal, tiers),
    };
    return { ...place, next: nextTier(ladder, gain), cushion: cushionOn(ladder, gain) };
  });
  return [...onSchedules, ...onDeals];
}
