import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Deal, DealTier } from "#shared/case/deals.ts";
import { greatest, required, sum } from "#shared/collections.ts";
import type { Way } from "./way.ts";

/** A deal, or a part of one, as one more ladder of discounts. */
export interface DealTerms {
  deal: Deal;
  /** A purchase's volume and quantity, at these weights, are what a step's `rate` applies to. */
  onVolume: number;
  onQuantity: number;
  /** About what a unit of the goods that it counts costs. */
  unitPrice: number;
  /** `tier` is the deal's own that a step stands for. */
  steps: { tier: number; from: number; rate: number; constant: number }[];
  /** For a share: what counts toward it beyond the supplier's goods, where a way buys less in all than it might. */
  topUps: Map<Way, number>;
}

type Payment = DealTier & { tier: number };

/** A plan takes a mix of each of the `groups` of ways. */
export function dealTermsOf(index: CaseIndex, groups: Way[][]): DealTerms[] {
  return index.deals.flatMap((deal) => {
    const tiers = deal.tiers.map((each, tier) => ({ ...each, tier }));
    const { whole, shortfalls } =
      deal.basis === "share"
        ? wholeOf(index, deal, groups)
        : { whole: 1, shortfalls: new Map<Way, number>() };
    if (whole === 0) return [];
    const top = required(tiers.at(-1));
    const risesInStep = tiers.every(
      ({ rate, perUnit }) =>
        Math.abs(rate * top.perUnit - perUnit * top.rate) <= 1e-12 * top.rate * top.perUnit,
    );
    // Otherwise each tier is a ladder of its own, which pays what it adds to the one below.
    const ladders =
      risesInStep && shortfalls.size === 0
        ? [tiers]
        : tiers.map((tier, at) => [increase(tier, tiers[at - 1])]);
    return ladders.map((ladder) => {
      const { from } = required(ladder[0]);
      const topUps = new Map([...shortfalls].map(([way, quantity]) => [way, from * quantity]));
      return { ...ladderOf(index, deal, ladder, whole), deal, topUps };
    });
  });
}

function increase(tier: Payment, below?: Payment): Payment {
  const { rate = 0, perUnit = 0, amount = 0 } = below ?? {};
  return {
    ...tier,
    rate: tier.rate - rate,
    perUnit: tier.perUnit - perUnit,
    amount: tier.amount - amount,
  };
}

function ladderOf(
  index: CaseIndex,
  deal: Deal,
  tiers: Payment[],
  whole: number,
): Omit<DealTerms, "deal" | "topUps"> {
  const isPaidOn = ({ supplier, ingredient }: { supplier: string; ingredient: string }): boolean =>
    supplier === deal.supplier && index.covers(deal.paysOn, ingredient);
  const { rate, perUnit } = required(tiers.at(-1));
  // With only a sum a unit, goods count at about their price, so that the rates are of the usual size.
  const onQuantity =
    rate > 0 || perUnit === 0
      ? perUnit / (rate || 1)
      : Math.max(
          perUnit,
          greatest(index.case.offers.filter(isPaidOn), ({ price = 0 }) => price),
        );
  // Orders with a price paid come first, so they fill the part below `above`.
  const above = Math.max(
    0,
    deal.above - sum(index.orderedSources.filter(isPaidOn), (source) => source.paidVolume),
  );
  return {
    onVolume: rate > 0 || perUnit === 0 ? 1 : 0,
    onQuantity,
    unitPrice: greatest(index.case.offers, ({ supplier, ingredient, price = 0 }) =>
      supplier === deal.supplier && index.covers(deal.counts, ingredient) ? price : 0,
    ),
    steps: tiers.map((each) => ({
      tier: each.tier,
      from: each.from * whole,
      rate: rate > 0 ? each.rate : each.perUnit / (onQuantity || 1),
      constant: each.rate * above - each.amount,
    })),
  };
}

/**
 * The most that a plan can buy of a share's goods from anybody, and how much less each way buys:
 *
 *     own ≥ share × all     is     own + share × (most − all) ≥ share × most
 */
function wholeOf(
  index: CaseIndex,
  { counts }: Deal,
  groups: Way[][],
): { whole: number; shortfalls: Map<Way, number> } {
  const quantityOf = ({ buys }: Way): number =>
    sum(buys, ({ source, quantity }) => (index.covers(counts, source.ingredient) ? quantity : 0));
  const shortfalls = new Map<Way, number>();
  const whole = sum(groups, (ways) => {
    const most = greatest(ways, quantityOf);
    for (const way of ways) {
      const shortfall = most - quantityOf(way);
      if (shortfall > 1e-12 * most) shortfalls.set(way, shortfall);
    }
    return most;
  });
  return { whole, shortfalls };
}
