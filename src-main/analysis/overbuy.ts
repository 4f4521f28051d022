import { inPeriod } from "#shared/case/balance.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case, OfferRow } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { addTo, keyOf, required, sum } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { extraDiscount } from "#shared/leverage/curve.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { Figure, Overbuy } from "#shared/leverage/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { differs, exceeds, isCheaper } from "#shared/pricing/tolerance.ts";
import type { PricedPlan, Purchase } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import { wordsFor } from "#shared/terms/used.ts";
import { alreadyExcluded, NO_ANSWER, notApplicable } from "./not-applicable.ts";
import { judged } from "./proof.ts";
import { standInBase, unsupportedIn, type Handlings } from "./stand-in.ts";
import type { Subject } from "./trials.ts";

/** The whole plan is priced afterwards, so a limit or a cost that is dropped here is not lost. */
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
  currencies: "restated",
  paymentTerms: "kept",
  adjustments: "kept",
  minOrders: "kept",
  multiples: "kept",
  categoryRules: "dropped",
  groupRules: "dropped",
  intermediates: "dropped",
  deals: "kept",
  // A share is of what its rivals sell too, and they are left out.
  shareDeals: "unsupported",
  newShareRules: "dropped",
  periods: "kept",
  orderCosts: "dropped",
  stock: "dropped",
  stockRules: "dropped",
  pastPeriods: "kept",
  tierMargin: "restated",
};

/** The supplier alone, with what the plan buys from it on contract as the demand. */
function topUpCase(data: Case, plan: PricedPlan, supplier: string, contract: Purchase[]): Case {
  const index = indexOf(data);
  const isOwn = (row: { supplier: string }): boolean => row.supplier === supplier;
  const soldSpot = new Map<OfferRow, number>();
  for (const { plant, ingredient, period, quantity, spot } of plan.purchases.filter(isOwn))
    if (spot)
      addTo(soldSpot, required(index.source(plant, supplier, ingredient, period)).pool, quantity);
  const offers = data.offers.filter(isOwn).map((offer): OfferRow => {
    const { capacity, price, spotPrice, ...rest } = offer;
    // A row with no contract price still replaces the general row at its plant.
    if (price === undefined) return { ...rest, spotPrice, capacity: 0, sharesCapacity: false };
    if (capacity === undefined) return { ...rest, price };
    return { ...rest, price, capacity: Math.max(0, capacity - (soldSpot.get(offer) ?? 0)) };
  });
  return {
    ...data,
    options: { ...data.options, overbuy: true },
    plants: index.plants.map((plant) => ({ plant })),
    demand: contract.map(({ plant, ingredient, period, quantity }) => ({
      plant,
      product: ingredient,
      ...inPeriod(period),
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
  const had = new Map(
    before.map((line) => [keyOf(line.plant, line.ingredient, line.period), line.quantity]),
  );
  return after.flatMap(({ plant, ingredient, period, quantity }) => {
    const old = had.get(keyOf(plant, ingredient, period)) ?? 0;
    return exceeds(quantity, old)
      ? [{ plant, ingredient, ...inPeriod(period), quantity: quantity - old }]
      : [];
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
  const isOwn = (row: { supplier: string }): boolean => row.supplier === supplier;
  const canPay = hasTierAhead || data.priceBreaks.some(isOwn) || index.dealsOf(supplier).length > 0;
  if (discountedVolume === 0 || !canPay) return doesNotPay;

  const isContract = (line: Purchase): boolean => line.supplier === supplier && !line.spot;
  const contract = plan.purchases.filter(isContract);
  const plain = lowered(data);
  const ownDeals = { ...plain, deals: plain.deals.filter(isOwn) };
  const base = standInBase(ownDeals, TERMS);
  if (!base)
    return notApplicable(
      `This is not worked out for a supplier with ${listOf(wordsFor(unsupportedIn(ownDeals, TERMS)))}.`,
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
    return notApplicable(
      `The unneeded units from ${supplier} that save most would break a rule${data.stock?.length ? " or a limit on stock" : ""}.`,
    );
  if (!isCheaper(toppedUp.cost, plan.cost))
    return notApplicable(
      `The unneeded units from ${supplier} that earn most cost more elsewhere in the plan.`,
    );
  // Other units may cost less to hold or to order, so what was dropped leaves a range.
  const least = plan.cost - (before - bound);
  const isBest = status === "optimal" && !differs(plan.cost - (before - cost), toppedUp.cost);
  const saving = savingBetween(
    { status: "optimal", cost: plan.cost, bound: plan.cost },
    {
      status: isBest ? "optimal" : "feasible",
      cost: toppedUp.cost,
      bound: Math.min(least, toppedUp.cost),
    },
  );
  const rebateRate = saving.value / (discountedVolume * index.invoiceWeight(supplier));
  const units = sum(purchases, (line) => line.quantity);
  const rebate = extraDiscount(supplier, rebateRate);
  // A large bonus can be worth more than any rate.
  const changes = applyChanges(data, rebate).case ? rebate : [];
  return { state: "ready", units, saving, rebateRate, purchases, changes };
}
