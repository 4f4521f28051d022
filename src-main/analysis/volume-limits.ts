import { indexOf, type Source } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import {
  dearestPrice,
  demandSpans,
  highestPrice,
  lowestPrice,
  type Span,
} from "#shared/case/reach.ts";
import { RULE_FILTERS } from "#shared/case/tables.ts";
import { EACH, type Case } from "#shared/case/types.ts";
import { addTo, getOrAdd, greatest, groupBy, keyOf, sum } from "#shared/collections.ts";
import type { VolumeLimit } from "#shared/leverage/types.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import type { TermId } from "#shared/terms/list.ts";
import { smallestOrder } from "#shared/terms/lots.ts";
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
  currencies: "nothing",
  paymentTerms: "nothing",
  adjustments: "nothing",
  minOrders: "narrows",
  multiples: "narrows",
  categoryRules: "narrows",
  groupRules: "narrows",
  intermediates: "nothing",
  deals: "nothing",
  shareDeals: "nothing",
  newShareRules: "narrows",
  periods: "nothing",
  orderCosts: "nothing",
  stock: "narrows",
  stockRules: "narrows",
  pastPeriods: "narrows",
  tierMargin: "nothing",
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
  return demandSpans(index, (...at) =>
    getOrAdd(effects, index.sourcesOf(...at), () => effectsOf(index.openSources(...at))),
  );
}

/** What lots can leave over, by supplier: its smallest order, and less than anyone's multiple. */
function leftByLots(data: Case): Map<string, number> {
  const left = new Map<string, number>();
  const inLots = data.offers.filter(({ minOrder, multiple }) => minOrder || multiple);
  if (inLots.length === 0) return left;
  const byItem = groupBy(inLots, (offer) => offer.ingredient);
  for (const source of indexOf(data).allOpenSources()) {
    const multiple = greatest(byItem.get(source.ingredient) ?? [], (one) => one.multiple ?? 0);
    addTo(left, source.supplier, (smallestOrder(source.offer) + multiple) * highestPrice(source));
  }
  return left;
}

/** Each supplier's limits with no solve. They are exact where only the recipes restrict a plan. */
export function volumeLimits(quoted: Case): (supplier: string) => VolumeLimits {
  const data = lowered(quoted);
  const effects = answersFor(data, EFFECTS);
  if (effects.includes("unknown")) return () => NO_LIMITS;
  const index = indexOf(data);
  const spans = recipeSpans(data);
  const mostOf = (key: string): number => spans.get(key)?.most ?? 0;
  const rules = data.rules.filter((rule) => !rule.off);
  const isFree = !effects.includes("narrows");
  const mostOrdered = (source: Source): number => contractVolume(source, source.ordered);
  const lots = leftByLots(data);
  const beyondNeed = sum(index.orderedSources, mostOrdered) + sum(lots.values(), Number);

  function withinCapacity(supplier: string): number {
    return sum(index.ingredients, (ingredient) => {
      const used = mostOf(keyOf(supplier, ingredient));
      if (used === 0) return 0;
      const sources = index.plants.flatMap((at) =>
        index.periods.flatMap((period) => index.source(at, supplier, ingredient, period) ?? []),
      );
      const offers = new Set(sources.map(({ pool }) => pool));
      const capacity = sum(offers, (offer) => offer.capacity ?? Infinity);
      return Math.min(used, capacity * greatest(sources, dearestPrice));
    });
  }

  function withinRules(supplier: string): number[] {
    return rules.flatMap((rule) => {
      const { measure, supplier: named, max } = rule;
      const isNarrowed = RULE_FILTERS.some((key) => key !== "supplier" && rule[key] !== undefined);
      if (max === undefined || isNarrowed) return [];
      if (named !== undefined && named !== EACH && named !== supplier) return [];
      if (measure === "volumeShare") return [max * (mostOf(ALL_SUPPLIERS) + beyondNeed)];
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
    const most = usable + ordered + (lots.get(supplier) ?? 0);
    return {
      captive: { volume: spans.get(supplier)?.least ?? 0, exact },
      most: { volume: Math.min(most, ...withinRules(supplier)), exact },
    };
  };
}
