import { indexOf } from "#shared/case/case-index.ts";
import type { Case, OfferRow } from "#shared/case/types.ts";
import { addTo, keyOf, required, sum } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { extraDiscount } from "#shared/leverage/curve.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { Figure, Overbuy } from "#shared/leverage/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { exceeds, isCheaper } from "#shared/pricing/tolerance.ts";
import type { PricedPlan, Purchase } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import { wordsFor } from "#shared/terms/used.ts";
import { alreadyExcluded, NO_ANSWER, notApplicable } from "./not-applicable.ts";
import { judged } from "./proof.ts";
import { standInBase, unsupportedIn, type Handlings } from "./stand-in.ts";
import type { Subject } from "./trials.ts";

/** The whole plan is checked afterwards, so a limit that is dropped here is not lost. */
const TERMS: Handlings = {
  spotPrices: "restated",
  capacity: "restated",
  discounts: "kept",
  spendDiscounts: "kept",
  steppedDiscounts: "kept",
  priceBreaks: "kept",
  freight: "kept",
  fixedCost: "dropped",
  minQuantity: "dropped",
  excluded: "dropped",
  orders: "kept",
  paidOrders: "kept",
  rules: "dropped",
  shareRules: "dropped",
  supplierCounts: "dropped",
  overbuy: "restated",
  surplusCost: "kept",
  currencies: "unsupported",
  paymentTerms: "unsupported",
  adjustments: "unsupported",
  minOrders: "unsupported",
  multiples: "unsupported",
  categoryRules: "unsupported",
  groupRules: "unsupported",
  intermediates: "unsupported",
  deals: "unsupported",
  shareDeals: "unsupported",
  newShareRules: "unsupported",
  periods: "unsupported",
  orderCosts: "unsupported",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "unsupported",
  tierMargin: "unsupported",
};

/** The supplier alone, with what the plan buys from it on contract as the demand. */
function topUpCase(data: Case, plan: PricedPlan, supplier: string, contract: Purchase[]): Case {
  const index = indexOf(data);
  const isOwn = (row: { supplier: string }): boolean => row.supplier === supplier;
  const soldSpot = new Map<OfferRow, number>();
  for (const { plant, ingredient, quantity, spot } of plan.purchases.filter(isOwn))
    if (spot) addTo(soldSpot, required(index.source(plant, supplier, ingredient)).offer, quantity);
  const offers = data.offers.filter(isOwn).map((offer): OfferRow => {
    const { capacity, price, spotPrice, ...rest } = offer;
    // A row with no contract price still replaces the general row at its plant.
    if (price === undefined) return { ...rest, spotPrice, capacity: 0 };
    if (capacity === undefined) return { ...rest, price };
    return { ...rest, price, capacity: Math.max(0, capacity - (soldSpot.get(offer) ?? 0)) };
  });
  return {
    ...data,
    options: { ...data.options, overbuy: true },
    plants: index.plants.map((plant) => ({ plant })),
    demand: contract.map(({ plant, ingredient, quantity }) => ({
      plant,
      product: ingredient,
      quantity,
    })),
    recipes: [],
    offers,
    discounts: data.discounts.filter(isOwn),
    priceBreaks: data.priceBreaks.filter(isOwn),
    suppliers: data.suppliers.filter(isOwn),
    ordered: data.ordered.filter(isOwn),
    rules: [],
  };
}

function addedTo(before: Purchase[], after: Purchase[]): Overbuy["purchases"] {
  const had = new Map(before.map((line) => [keyOf(line.plant, line.ingredient), line.quantity]));
  return after.flatMap(({ plant, ingredient, quantity }) => {
    const old = had.get(keyOf(plant, ingredient)) ?? 0;
    return exceeds(quantity, old) ? [{ plant, ingredient, quantity: quantity - old }] : [];
  });
}

/** The unneeded units from one supplier that save most, with the rest of the plan left as it is. */
export async function overbuyArgument({
  solve,
  data,
  current: plan,
  supplier,
}: Subject): Promise<Figure<Overbuy>> {
  const index = indexOf(data);
  if (index.isExcluded(supplier)) return alreadyExcluded(supplier);
  if (data.options.overbuy) return notApplicable("The plan already overbuys wherever that pays.");
  const doesNotPay = notApplicable(`Adding unneeded units from ${supplier} saves nothing.`);
  const { standings, discountedVolume } = businessOf(plan, supplier);
  const hasTierAhead = standings.some(
    ({ plant, kind, tier }) =>
      kind === "all-units" && tier < required(index.schedule(supplier, plant)).tiers.length - 1,
  );
  const hasBreaks = data.priceBreaks.some((row) => row.supplier === supplier);
  if (discountedVolume === 0 || !(hasTierAhead || hasBreaks)) return doesNotPay;

  const isContract = (line: Purchase): boolean => line.supplier === supplier && !line.spot;
  const contract = plan.purchases.filter(isContract);
  const base = standInBase(data, TERMS);
  if (!base)
    return notApplicable(
      `This is not worked out for a case with ${listOf(wordsFor(unsupportedIn(data, TERMS)))}.`,
    );
  const alone = topUpCase(base, plan, supplier, contract);
  const best = await solve({ case: alone, skipExplanation: true });
  if (!hasPlan(best)) return NO_ANSWER;
  const { status, cost, bound } = judged(best);
  const before = sum(plan.purchases, (line) => (isContract(line) ? line.cost : 0));
  const purchases = addedTo(contract, best.purchases);
  if (purchases.length === 0 || !isCheaper(cost, before))
    return status === "optimal" ? doesNotPay : NO_ANSWER;

  const toppedUp = pricePlan(
    { ...data, options: { ...data.options, overbuy: true } },
    {
      production: plan.production,
      purchases: [...plan.purchases.filter((line) => !isContract(line)), ...best.purchases],
    },
  ).plan;
  if (!toppedUp)
    return notApplicable(`The unneeded units from ${supplier} that save most would break a rule.`);
  const saving = savingBetween(
    { status: "optimal", cost: plan.cost, bound: plan.cost },
    { status, cost: toppedUp.cost, bound: toppedUp.cost - (cost - bound) },
  );
  const rebateRate = saving.value / discountedVolume;
  const units = sum(purchases, (line) => line.quantity);
  const changes = extraDiscount(supplier, rebateRate);
  return { state: "ready", units, saving, rebateRate, purchases, changes };
}
