import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { EACH, type Rule } from "#shared/case/types.ts";
import { greatest } from "#shared/collections.ts";
import type { TermId } from "#shared/terms/list.ts";
import { hasLots } from "./lots.ts";
import type { Needs } from "./needs.ts";

/** A quantity and a volume, either of which a term may ask for. */
export interface Goal {
  quantity: number;
  volume: number;
}

/** How a term can make it worth buying more than is used. */
export interface Reason {
  /** A total that any of the supplier's goods of one kind at the plant count toward alike. */
  total?(index: CaseIndex, source: Source): Goal;
  /** The units that it can ask of this very source. */
  units?(index: CaseIndex, source: Source, needs: Needs): number;
  /** Whether it makes this source differ from the supplier's others by more than its price. */
  setsApart?(index: CaseIndex, source: Source): boolean;
  /** It treats the sources with the same answer alike. */
  kindOf?(index: CaseIndex, source: Source): string | undefined;
}

/** With an `unknown` answer, no plan of a case that may overbuy is called proved. */
export const OVERBUYING: Record<TermId, Reason | "none" | "unknown"> = {
  spotPrices: "none",
  capacity: { setsApart: (_, { pool }) => pool.capacity !== undefined },
  discounts: { total: tierGoal },
  spendDiscounts: { total: tierGoal },
  // An incremental discount never pays for a unit that is not needed.
  steppedDiscounts: "none",
  priceBreaks: {
    units: (_, { breaks }) => breaks.at(-1)?.from ?? 0,
    setsApart: (_, { breaks }) => breaks.length > 0,
  },
  freight: { setsApart: (_, { offer }) => Boolean(offer.freight) },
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
  rules: {
    units: ruleUnits,
    setsApart: (index) =>
      index.case.rules.some(({ off, measure }) => !off && measure !== "production"),
  },
  // Shares grow with all other reasons, so `shareGoals` adds them last.
  shareRules: "none",
  newShareRules: "none",
  shareDeals: { setsApart: () => true },
  supplierCounts: "none",
  overbuy: "none",
  surplusCost: "none",
  currencies: "none",
  tierMargin: "none",
  // They weigh all of a supplier's goods alike.
  paymentTerms: "none",
  adjustments: "none",
  // Every limit is rounded up to whole lots.
  minOrders: { setsApart: (_, source) => hasLots(source) },
  multiples: { setsApart: (_, source) => hasLots(source) },
  categoryRules: "none",
  groupRules: "none",
  intermediates: "none",
  deals: {
    total: dealGoal,
    kindOf: (index, { supplier, ingredient }) =>
      index
        .dealsOf(supplier)
        .flatMap(({ counts, paysOn }) =>
          [counts, paysOn].map((goods) => index.covers(goods, ingredient)),
        )
        .join(),
  },
  periods: "none",
  pastPeriods: "none",
  orderCosts: { kindOf: (_, { period }) => period },
  stock: { setsApart: isStocked },
  stockRules: { units: stockUnits },
};

function isStocked(index: CaseIndex, { plant, ingredient }: Source): boolean {
  return index.stockOf(plant, ingredient, "ingredient") !== undefined;
}

function topsOf(tiered: { basis: string; tiers: { from: number }[] }[]): Goal {
  const topOf = (wanted: string): number =>
    greatest(tiered, ({ basis, tiers }) => (basis === wanted ? (tiers.at(-1)?.from ?? 0) : 0));
  return { quantity: topOf("quantity"), volume: topOf("spend") };
}

function tierGoal(index: CaseIndex, { supplier, plant }: Source): Goal {
  return topsOf(
    index
      .schedulesOf(supplier)
      .filter((each) => each.kind === "all-units" && (each.plant ?? plant) === plant),
  );
}

function dealGoal(index: CaseIndex, { supplier, ingredient }: Source): Goal {
  return topsOf(index.dealsOf(supplier).filter(({ counts }) => index.covers(counts, ingredient)));
}

function minimumsOn(index: CaseIndex, source: Source, measure: Rule["measure"]): number {
  const names = {
    ...source,
    category: index.categoryOf(source.ingredient),
    group: index.groupOf(source.supplier),
    // Stock in one period may have been bought in any.
    ...(measure === "stock" && { period: EACH }),
  };
  const covers = (rule: Rule): boolean =>
    (["supplier", "plant", "ingredient", "category", "group", "period"] as const).every(
      (kind) => names[kind] === EACH || [undefined, EACH, names[kind]].includes(rule[kind]),
    );
  return greatest(index.case.rules, (rule) =>
    rule.min && !rule.off && rule.measure === measure && covers(rule) ? rule.min : 0,
  );
}

function ruleUnits(index: CaseIndex, source: Source): number {
  return unitsFor(source, {
    quantity: minimumsOn(index, source, "quantity"),
    volume: minimumsOn(index, source, "volume"),
  });
}

function stockUnits(index: CaseIndex, source: Source, needs: Needs): number {
  const held = isStocked(index, source) ? minimumsOn(index, source, "stock") : 0;
  return held > 0 ? held + needs.mostInAll(source.plant, source.ingredient) : 0;
}

/** The units of one source that reach a goal by themselves. */
export function unitsFor(
  { offer, breaks, paidQuantity }: Source,
  { quantity, volume }: Goal,
): number {
  const price = [offer.price ?? 0, ...breaks.map((row) => row.price)].filter((each) => each > 0);
  if (volume === 0 || price.length === 0) return quantity;
  return Math.max(quantity, paidQuantity + volume / Math.min(...price));
}
