import { indexOf } from "#shared/case/case-index.ts";
import { EACH, type Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { kindOf, type Change } from "#shared/changes/change.ts";
import { rivalsByPayout } from "#shared/changes/generosity.ts";
import { distinct } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { extraDiscount } from "#shared/leverage/curve.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { Effect, Figure, LeverageRow } from "#shared/leverage/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import type { Estimate, PlanResult } from "#shared/result.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor } from "#shared/terms/used.ts";
import { bare, improvedBy } from "./compare.ts";
import { alreadyExcluded, NO_ANSWER, notApplicable } from "./not-applicable.ts";
import { judged } from "./proof.ts";
import type { Solve } from "./solve.ts";
import type { VolumeLimits } from "./volume-limits.ts";

const ONE_POINT = 0.01;

/** Whether a point still takes a hundredth of a plan's discounted volume off the invoice. `unknown` is safe. */
const A_POINT: Record<TermId, "a hundredth" | "unknown"> = {
  spotPrices: "a hundredth",
  capacity: "a hundredth",
  discounts: "a hundredth",
  spendDiscounts: "a hundredth",
  steppedDiscounts: "a hundredth",
  priceBreaks: "a hundredth",
  freight: "a hundredth",
  fixedCost: "a hundredth",
  minQuantity: "a hundredth",
  excluded: "a hundredth",
  orders: "a hundredth",
  paidOrders: "a hundredth",
  rules: "a hundredth",
  shareRules: "a hundredth",
  supplierCounts: "a hundredth",
  overbuy: "a hundredth",
  surplusCost: "a hundredth",
  currencies: "a hundredth",
  paymentTerms: "a hundredth",
  adjustments: "a hundredth",
  minOrders: "a hundredth",
  multiples: "a hundredth",
  categoryRules: "a hundredth",
  groupRules: "a hundredth",
  intermediates: "a hundredth",
  deals: "a hundredth",
  shareDeals: "a hundredth",
  newShareRules: "a hundredth",
  periods: "a hundredth",
  orderCosts: "a hundredth",
  stock: "a hundredth",
  stockRules: "a hundredth",
  pastPeriods: "a hundredth",
  tierMargin: "a hundredth",
};

export interface Subject {
  solve: Solve;
  data: Case;
  current: PlanResult;
  supplier: string;
}

/** A change that has been tried. Its figure is read anew whenever the reference plan improves. */
export interface Trial<F> {
  plan?: PlanResult;
  figure(reference: PlanResult): F;
}

function settled<F>(figure: F): Trial<F> {
  return { figure: () => figure };
}

export function atLeastZero({ value, low, high, ...rest }: Estimate): Estimate {
  return { value: Math.max(0, value), low: Math.max(0, low), high: Math.max(0, high), ...rest };
}

async function tryDiscount<More>(
  { solve, data, current, supplier }: Subject,
  changes: Change[],
  amend: (effect: Effect) => Effect & More,
): Promise<Trial<Figure<Effect & More>>> {
  if (indexOf(data).isExcluded(supplier)) return settled(alreadyExcluded(supplier));
  const { case: variant, faults } = applyChanges(data, changes);
  if (!variant) return settled(notApplicable(faults.map(({ message }) => message).join(" ")));
  const plan = await solve({ case: variant, hints: [bare(current)], skipExplanation: true });
  if (!hasPlan(plan)) return settled(NO_ANSWER);
  return {
    plan,
    figure(reference) {
      const best = judged(improvedBy(variant, plan, reference));
      const { share, revenue } = businessOf(best, supplier);
      const saving = savingBetween(reference, best);
      return { state: "ready", ...amend({ changes, saving, share, revenue }) };
    },
  };
}

/** A point saves a hundredth of the volume that it applies to, so that volume's limits narrow a range. */
export function tryOnePoint(
  subject: Subject,
  { captive, most }: VolumeLimits,
): Promise<Trial<LeverageRow["onePoint"]>> {
  const { data, supplier } = subject;
  const sellsUndiscounted =
    data.offers.some((offer) => offer.supplier === supplier && offer.spotPrice !== undefined) ||
    data.ordered.some((order) => order.supplier === supplier && order.price !== undefined);
  const isUnknown = answersFor(data, A_POINT).includes("unknown");
  const point = ONE_POINT * indexOf(data).invoiceWeight(supplier);
  const floor = isUnknown || sellsUndiscounted ? 0 : point * captive.volume;
  const ceiling = isUnknown || data.options.overbuy ? Infinity : point * most.volume;
  return tryDiscount(subject, extraDiscount(supplier, ONE_POINT), (effect) => {
    const saving = atLeastZero(effect.saving);
    const low = Math.min(saving.value, Math.max(saving.low, floor));
    const high = Math.max(saving.value, Math.min(saving.high, ceiling));
    const openEnded = high < saving.high ? undefined : saving.openEnded;
    return { ...effect, saving: { ...saving, low, high, openEnded } };
  });
}

export async function tryMatch(subject: Subject): Promise<Trial<LeverageRow["match"]>> {
  const { data, supplier } = subject;
  const [rival] = rivalsByPayout(data, supplier);
  if (!rival?.rate) return settled(notApplicable(`No rival of ${supplier} has a discount.`));
  const like = rival.supplier;
  const change: Change = { kind: "matchSupplier", supplier, like };
  return tryDiscount(subject, [change], (effect) => ({ ...effect, like }));
}

/** Walking away also lifts the supplier's minimums, and then it can save money. */
function isOwedAnything(data: Case, supplier: string): boolean {
  const hasOrders = data.ordered.some((order) => order.supplier === supplier);
  return (
    (hasOrders && Boolean(indexOf(data).termsOf(supplier).minQuantity)) ||
    data.rules.some(
      (rule) =>
        !rule.off &&
        rule.min &&
        (rule.group || rule.supplier === supplier || rule.supplier === EACH),
    )
  );
}

function unmakeableProducts(data: Case): string[] {
  const index = indexOf(data);
  // What is kept in stock or can be bought ready made need not be made in its own period.
  const stocked = new Set(
    index.stocks.filter(({ kind }) => kind === "product").map(({ item }) => item),
  );
  const rows = index.demand
    .filter(({ product }) => !stocked.has(product) && !index.isMade(product))
    .filter((row) => row.quantity > 0 && index.waysToMake(row).length === 0);
  return distinct(rows.map((row) => row.product));
}

export async function tryWalkAway(subject: Subject): Promise<Trial<LeverageRow["walkAway"]>> {
  const { solve, data, current, supplier } = subject;
  if (indexOf(data).isExcluded(supplier)) return settled(alreadyExcluded(supplier));
  const change: Change = { kind: "excludeSupplier", supplier };
  const ready = { state: "ready" as const, changes: [change] };
  const variant = kindOf(change).apply(data, change);
  const products = unmakeableProducts(variant);
  if (products.length > 0) {
    const reason = `${listOf(products)} cannot be made without ${supplier}.`;
    return settled({ ...ready, possible: false, products, reason });
  }

  const onlyRestricts = !isOwedAnything(data, supplier);
  const isIdle = onlyRestricts && businessOf(current, supplier).quantity === 0;
  const plan = isIdle ? current : await solve({ case: variant, hints: [bare(current)] });
  if (!hasPlan(plan)) {
    if (plan.status === "unknown") return settled(NO_ANSWER);
    const reason =
      plan.conflicts.map(({ summary }) => summary).join(" ") ||
      `Without ${supplier}, no plan meets every demand, capacity and rule.`;
    return settled({ ...ready, possible: false, products, reason });
  }
  return {
    plan,
    figure(reference) {
      const extra = savingBetween(judged(improvedBy(variant, plan, reference)), reference);
      return { ...ready, possible: true, extraCost: onlyRestricts ? atLeastZero(extra) : extra };
    },
  };
}
