import { indexOf, type Source } from "#shared/case/case-index.ts";
import { dearestPrice, demandSpans, lowestPrice, type Span } from "#shared/case/reach.ts";
import { EACH, type Case } from "#shared/case/types.ts";
import { getOrAdd, greatest, keyOf, sum } from "#shared/collections.ts";
import type { VolumeLimit } from "#shared/leverage/types.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor } from "#shared/terms/used.ts";

export interface VolumeLimits {
  captive: VolumeLimit;
  most: VolumeLimit;
}

/**
 * What a term does to the limits that the recipes set.
 * - `nothing`: it changes no business volume that a plan needs, or is read supplier by supplier below.
 * - `narrows`: the limits hold, but no plan need reach them.
 * - `unknown`: they may not hold, so none is given. This is the safe answer.
 */
const EFFECTS: Record<TermId, "nothing" | "narrows" | "unknown"> = {
  spotPrices: "nothing",
  capacity: "narrows",
  discounts: "nothing",
  spendDiscounts: "nothing",
  steppedDiscounts: "nothing",
  priceBreaks: "nothing",
  freight: "nothing",
  fixedCost: "nothing",
  minQuantity: "narrows",
  excluded: "nothing",
  orders: "narrows",
  paidOrders: "narrows",
  rules: "narrows",
  shareRules: "narrows",
  supplierCounts: "narrows",
  overbuy: "nothing",
  surplusCost: "nothing",
  currencies: "unknown",
  paymentTerms: "unknown",
  adjustments: "unknown",
  minOrders: "unknown",
  multiples: "unknown",
  categoryRules: "unknown",
  groupRules: "unknown",
  intermediates: "unknown",
  deals: "unknown",
  shareDeals: "unknown",
  newShareRules: "unknown",
  periods: "unknown",
  orderCosts: "unknown",
  stock: "unknown",
  stockRules: "unknown",
  pastPeriods: "unknown",
  tierMargin: "unknown",
};

const NO_LIMITS: VolumeLimits = {
  captive: { volume: 0, exact: false },
  most: { volume: Number.MAX_VALUE, exact: false },
};

const ALL_SUPPLIERS = keyOf(null, null);

function cheapest(source: Source): number {
  if (source.paidQuantity > 0) return 0;
  const { price, spotPrice = Infinity } = source.offer;
  return Math.min(price === undefined ? Infinity : lowestPrice(source), spotPrice);
}

/** What the recipes can give each supplier, each of its goods, and all suppliers together. */
function recipeSpans(data: Case): Map<string, Span> {
  const index = indexOf(data);
  const effects = new Map<Source[], [string, Span][]>();
  const effectsOf = (open: Source[]): [string, Span][] => [
    [ALL_SUPPLIERS, { least: 0, most: greatest(open, dearestPrice) }],
    ...open.flatMap((source): [string, Span][] => {
      const span = { least: open.length === 1 ? cheapest(source) : 0, most: dearestPrice(source) };
      return [
        [source.supplier, span],
        [keyOf(source.supplier, source.ingredient), span],
      ];
    }),
  ];
  return demandSpans(index, (plant, ingredient) =>
    getOrAdd(effects, index.sourcesOf(plant, ingredient), () =>
      effectsOf(index.openSources(plant, ingredient)),
    ),
  );
}

/** Each supplier's limits with no solve. They are exact where only the recipes restrict a plan. */
export function volumeLimits(data: Case): (supplier: string) => VolumeLimits {
  const effects = answersFor(data, EFFECTS);
  if (effects.includes("unknown")) return () => NO_LIMITS;
  const index = indexOf(data);
  const spans = recipeSpans(data);
  const mostOf = (key: string): number => spans.get(key)?.most ?? 0;
  const rules = data.rules.filter((rule) => !rule.off);
  const isFree = !effects.includes("narrows");
  const mostOrdered = (source: Source): number => contractVolume(source, source.ordered);
  const allOrders = sum(index.orderedSources, mostOrdered);

  function withinCapacity(supplier: string): number {
    return sum(index.ingredients, (ingredient) => {
      const used = mostOf(keyOf(supplier, ingredient));
      if (used === 0) return 0;
      const sources = index.plants.flatMap((at) => index.source(at, supplier, ingredient) ?? []);
      const offers = new Set(sources.map(({ offer }) => offer));
      const capacity = sum(offers, (offer) => offer.capacity ?? Infinity);
      return Math.min(used, capacity * greatest(sources, dearestPrice));
    });
  }

  function withinRules(supplier: string): number[] {
    return rules.flatMap(({ measure, supplier: named, plant, ingredient, max }) => {
      if (max === undefined || plant !== undefined || ingredient !== undefined) return [];
      if (named !== undefined && named !== EACH && named !== supplier) return [];
      if (measure === "volumeShare") return [max * (mostOf(ALL_SUPPLIERS) + allOrders)];
      return measure === "volume" ? [max] : [];
    });
  }

  return (supplier) => {
    const exact = isFree && data.priceBreaks.every((row) => row.supplier !== supplier);
    const orders = index.orderedSources.filter((source) => source.supplier === supplier);
    const ordered = sum(orders, mostOrdered);
    if (index.isExcluded(supplier)) {
      const onlyOrders = { volume: ordered, exact: true };
      return { captive: onlyOrders, most: onlyOrders };
    }
    const usable = Math.min(mostOf(supplier), isFree ? Infinity : withinCapacity(supplier));
    return {
      captive: { volume: spans.get(supplier)?.least ?? 0, exact },
      most: { volume: Math.min(usable + ordered, ...withinRules(supplier)), exact },
    };
  };
}
