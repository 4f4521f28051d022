import type { CaseIndex, Recipe, Source } from "#shared/case/case-index.ts";
import { addTo, getOrAdd, keyOf } from "#shared/collections.ts";
import type { Plan, Production, Purchase } from "#shared/pricing/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor, uses } from "#shared/terms/used.ts";
import { overbuyLimits } from "../model/overbuy.ts";
import { limitsOf, type Limit } from "./limits.ts";
import type { Buy, Way } from "./way.ts";

/** A recipe whose ingredients can be bought in more combinations is left to the general model. */
const MOST_COMBINATIONS = 64;

export type { Buy, Way };

/** A case as independent needs, each met by any mix of its ways. Discounts and limits tie them together. */
export interface Choices {
  /** What every plan makes and buys. */
  settled: Way[];
  needs: Way[][];
  limits: Limit[];
}

/** Whether a purchase can count toward a discount. */
export function earnsDiscount(index: CaseIndex, { source, spot }: Omit<Buy, "quantity">): boolean {
  const { supplier, plant } = source;
  return !spot && (index.schedule(supplier) ?? index.schedule(supplier, plant)) !== undefined;
}

export function unitCost(index: CaseIndex, { source, spot }: Omit<Buy, "quantity">): number {
  const { offer, supplier } = source;
  const price = (spot ? offer.spotPrice : offer.price) ?? 0;
  return price * index.invoiceWeight(supplier) + (offer.freight ?? 0);
}

export const TIER_SEARCH: Record<TermId, "covered" | "unsupported"> = {
  spotPrices: "covered",
  capacity: "covered",
  discounts: "covered",
  spendDiscounts: "covered",
  steppedDiscounts: "unsupported",
  priceBreaks: "unsupported",
  freight: "covered",
  fixedCost: "unsupported",
  minQuantity: "unsupported",
  excluded: "covered",
  orders: "unsupported",
  paidOrders: "unsupported",
  rules: "covered",
  shareRules: "covered",
  supplierCounts: "unsupported",
  overbuy: "covered",
  surplusCost: "covered",
  currencies: "covered",
  paymentTerms: "covered",
  adjustments: "covered",
  minOrders: "unsupported",
  multiples: "unsupported",
  categoryRules: "covered",
  groupRules: "covered",
  intermediates: "unsupported",
  deals: "unsupported",
  shareDeals: "unsupported",
  newShareRules: "covered",
  periods: "unsupported",
  orderCosts: "unsupported",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "unsupported",
  tierMargin: "covered",
};

/** Whether the tiers are the only yes-or-no decisions. */
function isLinearButForTiers(index: CaseIndex): boolean {
  const data = index.case;
  return (
    !answersFor(data, TIER_SEARCH).includes("unsupported") &&
    !(uses(data, "overbuy") && (uses(data, "shareRules") || uses(data, "newShareRules"))) &&
    index.schedules.every(({ supplier, basis }) => basis === index.schedulesOf(supplier)[0]?.basis)
  );
}

/** `null` where the case needs the general model, or plainly has no plan. */
export function choicesOf(index: CaseIndex): Choices | null {
  if (!isLinearButForTiers(index)) return null;
  const choices: Choices = { settled: [], needs: [], limits: [] };
  const { offers, rules } = index.case;
  const hasLimits =
    rules.some(({ off }) => !off) || offers.some(({ capacity }) => capacity !== undefined);
  const optionsFor = optionsIn(index, hasLimits);
  const addNeed = (ways: Way[]): void =>
    void (ways.length === 1 ? choices.settled.push(...ways) : choices.needs.push(ways));
  const common = new Map<string, Map<string, number>>();

  for (const row of index.demand) {
    if (row.quantity === 0) continue;
    const recipes = index.waysToMake(row);
    const [first] = recipes;
    if (!first) return null;
    const shared = sharedParts(recipes);
    for (const [ingredient, amount] of shared)
      addTo(
        getOrAdd(common, first.plant, () => new Map()),
        ingredient,
        amount * row.quantity,
      );

    const ways: Way[] = [];
    for (const { plant, recipe } of recipes) {
      let combinations: Buy[][] = [[]];
      for (const [ingredient, amount] of recipe.parts) {
        const quantity = (amount - (shared.get(ingredient) ?? 0)) * row.quantity;
        if (quantity === 0) continue;
        const options = optionsFor(plant, ingredient);
        combinations = combinations.flatMap((buys) =>
          options.map(({ source, spot }) => [...buys, { source, spot, quantity }]),
        );
        if (combinations.length > MOST_COMBINATIONS) return null;
      }
      const run = { plant, product: row.product, recipe: recipe.name, quantity: row.quantity };
      for (const buys of combinations) ways.push({ run, buys });
    }
    addNeed(ways);
  }
  for (const [plant, uses] of common)
    for (const [ingredient, quantity] of uses)
      addNeed(optionsFor(plant, ingredient).map((option) => ({ buys: [{ ...option, quantity }] })));
  for (const [source, quantity] of overbuyLimits(index)) {
    const surplusCost = quantity * index.case.options.surplusCost;
    addNeed([{ buys: [] }, { buys: [{ source, spot: false, quantity }], surplusCost }]);
  }
  if (hasLimits)
    choices.limits = limitsOf(index, [...choices.settled.map((way) => [way]), ...choices.needs]);
  return choices.limits.every(({ weights }) => weights.size > 0) ? choices : null;
}

/** What a product uses whichever recipe makes it. That part is a need of its own. */
function sharedParts(recipes: { plant: string; recipe: Recipe }[]): Map<string, number> {
  const shared = new Map<string, number>();
  const [first] = recipes;
  if (!first || recipes.some(({ plant }) => plant !== first.plant)) return shared;
  for (const ingredient of first.recipe.parts.keys()) {
    const least = Math.min(...recipes.map(({ recipe }) => recipe.parts.get(ingredient) ?? 0));
    if (least > 0) shared.set(ingredient, least);
  }
  return shared;
}

/** Without limits, a purchase that earns no discount matters only if it is the cheapest. */
function optionsIn(
  index: CaseIndex,
  hasLimits: boolean,
): (plant: string, ingredient: string) => Omit<Buy, "quantity">[] {
  const known = new Map<Source[], Omit<Buy, "quantity">[]>();
  return (plant, ingredient) =>
    getOrAdd(known, index.sourcesOf(plant, ingredient), () => {
      const all = index
        .openSources(plant, ingredient)
        .flatMap((source) => [
          ...(source.offer.price === undefined ? [] : [{ source, spot: false }]),
          ...(source.offer.spotPrice === undefined ? [] : [{ source, spot: true }]),
        ]);
      const cheapest = all.reduce((best, each) =>
        unitCost(index, each) < unitCost(index, best) ? each : best,
      );
      return all.filter(
        (option) => hasLimits || option === cheapest || earnsDiscount(index, option),
      );
    });
}

/** The plan that takes each way in the given proportion. */
export function planOf(mix: Iterable<[Way, number]>): Plan {
  const production = new Map<string, Production>();
  const purchases = [new Map<Source, Purchase>(), new Map<Source, Purchase>()] as const;
  for (const [{ run, buys }, part] of mix) {
    if (run) {
      const key = keyOf(run.plant, run.product, run.recipe);
      getOrAdd(production, key, () => ({ ...run, quantity: 0 })).quantity += part * run.quantity;
    }
    for (const { source, spot, quantity } of buys) {
      const { plant, supplier, ingredient } = source;
      const none = (): Purchase => ({ plant, supplier, ingredient, quantity: 0, spot });
      getOrAdd(purchases[spot ? 1 : 0], source, none).quantity += part * quantity;
    }
  }
  const plan = {
    production: [...production.values()],
    purchases: purchases.flatMap((each) => [...each.values()]),
  };
  for (const row of [...plan.production, ...plan.purchases])
    row.quantity = Number(row.quantity.toPrecision(13));
  return plan;
}
