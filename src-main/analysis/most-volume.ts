import { indexOf, type CaseIndex, type Recipe } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { highestPrice } from "#shared/case/reach.ts";
import { EACH, type Case, type OfferRow, type Rule } from "#shared/case/types.ts";
import { distinct, greatest, groupBy, sum } from "#shared/collections.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { VolumeLimit } from "#shared/leverage/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { hasPlan } from "#shared/result.ts";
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
  // Orders, lots, stock and intermediates part what is bought from what recipes use, and then the cost no longer mirrors the volume.
  orders: "unsupported",
  paidOrders: "unsupported",
  rules: "restated",
  shareRules: "restated",
  supplierCounts: "restated",
  overbuy: "dropped",
  surplusCost: "dropped",
  currencies: "restated",
  paymentTerms: "dropped",
  adjustments: "dropped",
  minOrders: "unsupported",
  multiples: "unsupported",
  categoryRules: "restated",
  groupRules: "restated",
  intermediates: "unsupported",
  deals: "dropped",
  shareDeals: "dropped",
  newShareRules: "dropped",
  periods: "kept",
  orderCosts: "dropped",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "unsupported",
  tierMargin: "restated",
};

/** An ingredient and its supplier. No user's name holds a control character. */
const FILLER = "\u0001filler";

/** Left as it is, "each supplier" would take in the filler. */
function forEachSupplier({ suppliers }: CaseIndex, rule: Rule): Rule[] {
  return rule.supplier === EACH ? suppliers.map((supplier) => ({ ...rule, supplier })) : [rule];
}

/** Whether a rule means the same with other prices and with the filler. */
function survives({ measure, supplier, ingredient }: Rule): boolean {
  const isNamed = (name?: string): boolean => name !== undefined && name !== EACH;
  if (measure === "production") return true;
  if (measure.startsWith("volume")) return false;
  return isNamed(ingredient) || (measure === "quantity" && isNamed(supplier));
}

/** A general break can be above a plant's own contract price, and then applies there too. */
function mostPaidFor(
  index: CaseIndex,
  { supplier, ingredient, plant, period, price }: OfferRow,
): number | undefined {
  if (price === undefined) return undefined;
  const sources = index.plants.flatMap((at) =>
    index.periods.flatMap((when) => index.source(at, supplier, ingredient, when) ?? []),
  );
  return greatest(
    sources.filter(({ offer }) => offer.plant === plant && offer.period === period),
    highestPrice,
  );
}

/**
 * A case whose cost is `ceiling` less the supplier's business volume, so that its cheapest plan
 * buys the most. Each unit costs the supplier's highest price for it, less what the supplier gets,
 * and a filler brings all recipes of a product to the same total.
 */
function costingWhatIsMissed(data: Case, supplier: string): { missed: Case; ceiling: number } {
  const index = indexOf(data);
  const own = data.offers.filter((offer) => offer.supplier === supplier);
  const offers = groupBy(own, (offer) => offer.ingredient);
  const top = (ingredient: string): number =>
    greatest(offers.get(ingredient) ?? [], (one) => Math.max(one.price ?? 0, one.spotPrice ?? 0));
  const worth = ({ parts }: Recipe): number => sum(parts, ([part, amount]) => amount * top(part));
  const best = (product: string): number => greatest(index.recipesOf(product), worth);
  const fillers = distinct(data.recipes.map((row) => row.product)).flatMap((product) =>
    index.recipesOf(product).flatMap((recipe) => {
      const amount = best(product) - worth(recipe);
      if (recipe.name === null || amount <= 1e-12 * best(product)) return [];
      return [{ product, recipe: recipe.name, ingredient: FILLER, amount }];
    }),
  );
  const repriced = (offer: OfferRow): OfferRow => {
    const missing = (price?: number): number | undefined =>
      price === undefined
        ? price
        : top(offer.ingredient) - (offer.supplier === supplier ? price : 0);
    const price = offer.supplier === supplier ? mostPaidFor(index, offer) : offer.price;
    return { ...offer, price: missing(price), spotPrice: missing(offer.spotPrice) };
  };
  const missed: Case = {
    ...data,
    recipes: [...data.recipes, ...fillers],
    offers: [...data.offers.map(repriced), { supplier: FILLER, ingredient: FILLER, price: 1 }],
    priceBreaks: [],
    rules: data.rules.flatMap((rule) => forEachSupplier(index, rule)).filter(survives),
  };
  return { missed, ceiling: sum(index.demand, (row) => row.quantity * best(row.product)) };
}

/** Tightens the most that a supplier can win. It is exact once a valid plan reaches the bound. */
export async function solveMost(
  { solve, data, supplier }: Subject,
  known: VolumeLimit,
): Promise<VolumeLimit> {
  const base = standInBase(lowered(data), TERMS);
  if (!base) return known;
  const { missed, ceiling } = costingWhatIsMissed(base, supplier);
  const best = await solve({ case: missed, skipExplanation: true });
  if (!hasPlan(best)) return known;
  const bound = Math.max(0, Math.min(known.volume, ceiling - best.bound));
  const purchases = best.purchases.filter((line) => line.supplier !== FILLER);
  const valid = pricePlan(data, { production: best.production, purchases }).plan;
  const volume = valid && businessOf(valid, supplier).volume;
  return volume !== null && isProved(bound, volume)
    ? { volume, exact: true }
    : { volume: bound, exact: false };
}
