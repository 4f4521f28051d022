import { indexOf } from "#shared/case/case-index.ts";
import { quotedAmount } from "#shared/case/booked-spend.ts";
import type { Deal, DealTier } from "#shared/case/deals.ts";
import type { Tier } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import type { ChangeOf } from "#shared/changes/change.ts";
import { greatest, tidy } from "#shared/collections.ts";
import type { DealStanding, PricedPlan } from "#shared/pricing/types.ts";
import type { Curve, DealLook } from "#renderer/charts/curve/curve.ts";
import { isSameTiers } from "#renderer/charts/curve/tier-edits.ts";
import { withoutUnset } from "#renderer/components/without-unset.ts";

export type Payment = DealLook["pays"];
const PAYMENTS: Payment[] = ["rate", "perUnit", "amount"];

/** A corner remembers its tier, whose other payments stay as they are. */
type Corner = Tier & { of?: DealTier };

export function dealIn(data: Case, supplier: string, name?: string): Deal | undefined {
  return indexOf(data)
    .dealsOf(supplier)
    .find(({ deal }) => deal === name);
}

export function paymentsOf({ tiers }: Deal): Payment[] {
  return PAYMENTS.filter((payment) => tiers.some((tier) => tier[payment] > 0));
}

/** Money is scaled to a few percent, where a curve's steps are round and fine enough. */
export function lookOf(deal: Deal, pays: Payment): DealLook {
  const most = greatest(deal.tiers, (tier) => tier[pays]) || 1;
  const scale = pays === "rate" ? 1 : 10 ** Math.ceil(Math.log10(most / 0.2));
  return { name: deal.deal, isShare: deal.basis === "share", pays, scale };
}

function cornersOf({ tiers }: Deal, { pays, scale }: DealLook): Corner[] {
  return tiers.map((of) => ({ from: of.from, rate: tidy(of[pays] / scale), of }));
}

/** A new tier takes its other payments from the one below, and no payment falls as tiers rise. */
export function withCorners(deal: Deal, corners: Corner[], { pays, scale }: DealLook): Deal {
  let below: DealTier = { from: 0, rate: 0, perUnit: 0, amount: 0 };
  const tiers = corners.map(({ from, rate, of = below }) => {
    const tier = { ...of, from, [pays]: tidy(rate * scale) };
    for (const payment of PAYMENTS) tier[payment] = Math.max(tier[payment], below[payment]);
    return (below = tier);
  });
  // Growth is paid from the first threshold at the latest, and follows it where it began there.
  const first = tiers[0]?.from ?? 0;
  const above = deal.above === deal.tiers[0]?.from ? first : Math.min(deal.above, first);
  return { ...deal, above, tiers };
}

export function dealChange({ tiers, paysOn, above, ...terms }: Deal): ChangeOf<"setDeal"> {
  return withoutUnset({
    kind: "setDeal" as const,
    ...terms,
    paysOn: paysOn === terms.counts ? undefined : paysOn,
    above: above || undefined,
    tiers: tiers.map(({ from, rate, perUnit, amount }) => ({
      from,
      ...((rate > 0 || perUnit + amount === 0) && { rate }),
      ...(perUnit > 0 && { perUnit }),
      ...(amount > 0 && { amount }),
    })),
  });
}

export function standingOn({ supplier, deal }: Deal, plan?: PricedPlan): DealStanding | undefined {
  const business = plan?.suppliers.find((each) => each.supplier === supplier);
  return business?.deals.find((standing) => standing.deal === deal);
}

export function dealCurve(
  deal: Deal,
  look: DealLook,
  { data, earlier, plan }: { data: Case; earlier: Case; plan?: PricedPlan },
): Curve {
  const { supplier, basis } = deal;
  const tiers = cornersOf(deal, look);
  const before = dealIn(earlier, supplier, deal.deal);
  const ghost = before?.basis === basis ? cornersOf(before, look) : tiers;
  const counted = standingOn(deal, plan)?.amount;
  return {
    schedule: { supplier, basis: basis === "spend" ? basis : "quantity", kind: "all-units", tiers },
    ghost: isSameTiers(ghost, tiers) ? undefined : ghost,
    rivals: [],
    volume: counted && quotedAmount(data, deal)(counted),
    potential: tiers.at(-1)?.from ?? 1,
    deal: look,
  };
}
