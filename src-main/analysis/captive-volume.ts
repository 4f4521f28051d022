import { lowered } from "#shared/case/lower.ts";
import { isByVolume } from "#shared/case/tables.ts";
import type { Case } from "#shared/case/types.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { VolumeLimit } from "#shared/leverage/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { hasPlan } from "#shared/result.ts";
import { bare } from "./compare.ts";
import { isProved } from "./proof.ts";
import { standInBase, type Handlings } from "./stand-in.ts";
import type { Subject } from "./trials.ts";

const TERMS: Handlings = {
  spotPrices: "restated",
  capacity: "kept",
  discounts: "dropped",
  spendDiscounts: "dropped",
  steppedDiscounts: "dropped",
  priceBreaks: "restated",
  freight: "dropped",
  fixedCost: "dropped",
  minQuantity: "kept",
  excluded: "kept",
  orders: "kept",
  paidOrders: "restated",
  rules: "restated",
  shareRules: "restated",
  supplierCounts: "kept",
  overbuy: "kept",
  surplusCost: "dropped",
  currencies: "restated",
  paymentTerms: "dropped",
  adjustments: "dropped",
  minOrders: "kept",
  multiples: "kept",
  categoryRules: "restated",
  groupRules: "restated",
  intermediates: "kept",
  deals: "dropped",
  shareDeals: "dropped",
  newShareRules: "restated",
  periods: "kept",
  orderCosts: "dropped",
  stock: "restated",
  stockRules: "kept",
  pastPeriods: "kept",
  tierMargin: "restated",
};

/** The case in which only the supplier's business volume costs anything. */
function costingOnly(data: Case, supplier: string): Case {
  const free = (price?: number): number | undefined => (price === undefined ? undefined : 0);
  return {
    ...data,
    offers: data.offers.map((offer) =>
      offer.supplier === supplier
        ? offer
        : { ...offer, price: free(offer.price), spotPrice: free(offer.spotPrice) },
    ),
    priceBreaks: data.priceBreaks.filter((row) => row.supplier === supplier),
    ordered: data.ordered.map(({ freightPaid, ...order }) =>
      order.supplier === supplier
        ? order
        : {
            ...order,
            price: free(order.price),
            priceBeforeRebates: free(order.priceBeforeRebates),
          },
    ),
    stock: data.stock.map(({ holdingCost, ...row }) => row),
    // These read the rivals' prices. Without them the least volume is still a bound.
    rules: data.rules.filter(
      (rule) =>
        !isByVolume(rule.measure) || (rule.measure === "volume" && rule.supplier === supplier),
    ),
  };
}

/** Tightens a captive volume that is only a bound, with capacities, orders and rules held. */
export async function solveCaptive(
  { solve, data, current, supplier }: Subject,
  known: VolumeLimit,
): Promise<VolumeLimit> {
  const today = businessOf(current, supplier).volume;
  if (isProved(today, known.volume)) return { volume: today, exact: true };
  const base = standInBase(lowered(data), TERMS);
  if (!base) return known;
  const least = await solve({
    case: costingOnly(base, supplier),
    hints: [bare(current)],
    skipExplanation: true,
  });
  if (!hasPlan(least)) return known;
  const bound = Math.max(known.volume, least.bound);
  const valid = pricePlan(data, least).plan;
  const volume = valid ? businessOf(valid, supplier).volume : today;
  return isProved(volume, bound) ? { volume, exact: true } : { volume: bound, exact: false };
}
