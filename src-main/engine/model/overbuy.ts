import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { highestPrice, lowestPrice } from "#shared/case/reach.ts";
import { EACH, type Rule } from "#shared/case/types.ts";
import { greatest, groupBy, keyOf } from "#shared/collections.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor } from "#shared/terms/used.ts";
import { useSpans, type UseSpans } from "./production.ts";
import { shareNeeds, type Need } from "./share-needs.ts";

/** How a term can make it worth buying more than is used. */
interface Reason {
  /** A total that any of the supplier's goods at the plant count toward alike. */
  total?(index: CaseIndex, source: Source): Need;
  /** The units that it can ask of this very source. */
  units?(index: CaseIndex, source: Source): number;
  /** Whether it makes this source differ from the supplier's others by more than its price. */
  setsApart?(source: Source): boolean;
}

/** With an `unknown` answer, no plan of a case that may overbuy is called proved. */
export const OVERBUYING: Record<TermId, Reason | "none" | "unknown"> = {
  spotPrices: "none",
  capacity: { setsApart: ({ offer }) => offer.capacity !== undefined },
  discounts: { total: tierNeed },
  spendDiscounts: { total: tierNeed },
  // An incremental discount never pays for a unit that is not needed.
  steppedDiscounts: "none",
  priceBreaks: {
    units: (_, { breaks }) => breaks.at(-1)?.from ?? 0,
    setsApart: ({ breaks }) => breaks.length > 0,
  },
  freight: { setsApart: ({ offer }) => Boolean(offer.freight) },
  fixedCost: "none",
  minQuantity: {
    total: (index, { supplier }) => ({
      quantity: index.termsOf(supplier).minQuantity ?? 0,
      volume: 0,
    }),
  },
  excluded: "none",
  orders: "none",
  paidOrders: "none",
  rules: { units: ruleUnits },
  // Shares grow with all other reasons, so `shareNeeds` adds them last.
  shareRules: "none",
  supplierCounts: "none",
  overbuy: "none",
  surplusCost: "none",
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

/**
 * The contract purchases that may go beyond use, each with the most that could be worth buying:
 * enough to reach, alone, the furthest tier, break, minimum or rule that counts it.
 */
export function overbuyLimits(index: CaseIndex, uses: UseSpans): Map<Source, number> {
  return index.case.options.overbuy ? limitsWithShares(index, uses).limits : new Map();
}

function limitsWithShares(
  index: CaseIndex,
  uses: UseSpans,
): { limits: Map<Source, number> } & ReturnType<typeof shareNeeds> {
  const limits = limitsWithoutShares(index);
  const shares = shareNeeds(index, uses, limits);
  for (const [source, need] of shares.needs) {
    const limit = Math.max(limits.get(source) ?? 0, unitsFor(source, need));
    if (limit > 0) limits.set(source, limit);
  }
  return { limits, ...shares };
}

/**
 * The least that a plan can cost which the model leaves out and may be the best. It is finite only
 * for overbuying under share rules that overlap, and a bound above it is then no proof.
 */
export function costBeyondLimits(index: CaseIndex): number {
  const { overbuy, surplusCost } = index.case.options;
  if (!overbuy) return Infinity;
  if (answersFor(index.case, OVERBUYING).includes("unknown")) return 0;
  const uses = useSpans(index);
  const { limits, needs, areEnough } = limitsWithShares(index, uses);
  if (areEnough) return Infinity;
  return [...needs].reduce((least, [source, need]) => {
    const { plant, supplier, ingredient, offer } = source;
    const limit = limits.get(source) ?? 0;
    const movesNoShare = need.quantity === 0 && lowestPrice(source) === 0;
    if (movesNoShare || (offer.capacity ?? Infinity) <= limit) return least;
    const bestRate = greatest(index.schedulesOf(supplier), ({ tiers }) => tiers.at(-1)?.rate ?? 0);
    const unused = Math.max(0, limit - (uses.get(keyOf(plant, ingredient))?.most ?? 0));
    const cost =
      contractVolume(source, limit) * (1 - bestRate) +
      limit * (offer.freight ?? 0) +
      unused * surplusCost;
    return Math.min(least, cost);
  }, Infinity);
}

function limitsWithoutShares(index: CaseIndex): Map<Source, number> {
  const limits = new Map<Source, number>();
  const sources = index.allOpenSources().filter((source) => index.canOverbuy(source));
  const reasons = answersFor(index.case, OVERBUYING).filter((each) => typeof each === "object");
  const hasRules = index.case.rules.some((rule) => !rule.off && rule.measure !== "production");
  for (const own of groupBy(sources, ({ supplier, plant }) => keyOf(supplier, plant)).values()) {
    const fillers = hasRules ? own : bestFillers(index, own, reasons);
    for (const source of own) {
      const limit = greatest(reasons, ({ total, units }) =>
        Math.max(
          total && fillers.includes(source) ? unitsFor(source, total(index, source)) : 0,
          units?.(index, source) ?? 0,
        ),
      );
      if (limit > 0) limits.set(source, limit);
    }
  }
  return limits;
}

/**
 * Where only price tells a supplier's goods apart, the cheapest fills a quantity tier best, and
 * the dearest fills a spend tier with the fewest unused units.
 */
function bestFillers(index: CaseIndex, sources: Source[], reasons: Reason[]): Source[] {
  const isPlain = (source: Source): boolean => !reasons.some((each) => each.setsApart?.(source));
  const plain = sources.filter(isPlain).sort((a, b) => highestPrice(a) - highestPrice(b));
  const bySpend = index
    .schedulesOf(sources[0]?.supplier ?? "")
    .some((schedule) => schedule.basis === "spend");
  return [
    ...sources.filter((source) => !isPlain(source)),
    ...plain.slice(0, 1),
    ...(bySpend ? plain.slice(-1) : []),
  ];
}

function tierNeed(index: CaseIndex, { supplier, plant }: Source): Need {
  const need = { quantity: 0, volume: 0 };
  for (const schedule of [index.schedule(supplier), index.schedule(supplier, plant)]) {
    if (!schedule || schedule.kind === "incremental") continue;
    const measure = schedule.basis === "spend" ? "volume" : "quantity";
    need[measure] = Math.max(need[measure], schedule.tiers.at(-1)?.from ?? 0);
  }
  return need;
}

function ruleUnits(index: CaseIndex, source: Source): number {
  return greatest(index.case.rules, (rule) =>
    rule.off ? 0 : unitsFor(source, minimumNeed(rule, source)),
  );
}

function minimumNeed(rule: Rule, source: Source): Need {
  const isCovered = (["supplier", "plant", "ingredient"] as const).every((kind) =>
    [undefined, EACH, source[kind]].includes(rule[kind]),
  );
  const min = isCovered ? (rule.min ?? 0) : 0;
  return {
    quantity: rule.measure === "quantity" ? min : 0,
    volume: rule.measure === "volume" ? min : 0,
  };
}

/** The units of one source that meet a need by themselves. */
function unitsFor({ offer, breaks, paidQuantity }: Source, { quantity, volume }: Need): number {
  const price = [offer.price ?? 0, ...breaks.map((row) => row.price)].filter((each) => each > 0);
  if (volume === 0 || price.length === 0) return quantity;
  return Math.max(quantity, paidQuantity + volume / Math.min(...price));
}
