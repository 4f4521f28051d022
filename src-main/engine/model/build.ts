import type { CaseIndex } from "#shared/case/case-index.ts";
import { distinct } from "#shared/collections.ts";
import type { TermId } from "#shared/terms/list.ts";
import { termsAnswering, wordsFor } from "#shared/terms/used.ts";
import { Program } from "../program/program.ts";
import { accountsOf } from "./accounts.ts";
import { addAllUnitsDiscounts } from "./all-units.ts";
import { addDeal } from "./deals.ts";
import { addIncrementalDiscount } from "./incremental.ts";
import { lotCover } from "./lot-cover.ts";
import { marketsOf } from "./markets.ts";
import { Needs, type LeastMade } from "./needs.ts";
import { addOrderCosts } from "./order-costs.ts";
import { orderCover } from "./order-cover.ts";
import { buyingLimits } from "./overbuy.ts";
import { addProduction } from "./production.ts";
import { addCapacities, addMarket, addPastPurchases } from "./purchases.ts";
import { addRules, hasVolumeRule } from "./rules.ts";
import { addSupplierTerms, sellsOf } from "./supplier-terms.ts";
import { Draft, type Cuts, type Line, type PlanModel } from "./types.ts";

/** A `lowered` term is restated in others before the engine sees the case. */
export const GENERAL_MODEL: Record<TermId, "modelled" | "lowered" | "unsupported"> = {
  spotPrices: "modelled",
  capacity: "modelled",
  discounts: "modelled",
  spendDiscounts: "modelled",
  steppedDiscounts: "modelled",
  priceBreaks: "modelled",
  freight: "modelled",
  fixedCost: "modelled",
  minQuantity: "modelled",
  excluded: "modelled",
  orders: "modelled",
  paidOrders: "modelled",
  rules: "modelled",
  shareRules: "modelled",
  supplierCounts: "modelled",
  overbuy: "modelled",
  surplusCost: "modelled",
  currencies: "lowered",
  tierMargin: "lowered",
  paymentTerms: "modelled",
  adjustments: "modelled",
  minOrders: "modelled",
  multiples: "modelled",
  categoryRules: "modelled",
  groupRules: "modelled",
  newShareRules: "modelled",
  intermediates: "modelled",
  deals: "modelled",
  shareDeals: "modelled",
  periods: "modelled",
  pastPeriods: "modelled",
  orderCosts: "modelled",
  stock: "modelled",
  stockRules: "modelled",
};

export interface BuildOptions {
  /** Lets a demand row fall short, for finding out why a case has no plan. */
  leastMade?: LeastMade;
  /** For asking only whether a plan exists. */
  withoutDiscounts?: boolean;
  /** For solving with every binary fixed, where a small model beats a tight one. */
  compact?: boolean;
  /** Keeps every plan that costs at most this much more than the best, and not only a best one. */
  slack?: number;
}

export interface GeneralPlanModel extends PlanModel {
  lines: Line[];
}

/** A term that the case does not use adds nothing to its model. */
export function buildModel(index: CaseIndex, options: BuildOptions = {}): GeneralPlanModel {
  const { leastMade, slack } = options;
  const missed = wordsFor(termsAnswering(index.case, GENERAL_MODEL, "lowered", "unsupported"));
  if (missed.length > 0) throw new Error(`The general model cannot state ${missed.join(", ")}.`);
  const draft = new Draft(index, new Program());
  const { program, switches } = draft;
  const needs = new Needs(index, leastMade);
  const { runs, flows } = addProduction(draft, needs);

  const limits = buyingLimits(index, needs, slack);
  const motives = { limits, volumeMatters: slack !== undefined || hasVolumeRule(index.case) };
  const markets = marketsOf(index, needs, flows, [...index.orderedSources, ...limits.keys()]).map(
    (market) => addMarket(draft, market, motives),
  );
  const lines = [...addPastPurchases(draft, motives), ...markets.flatMap((each) => each.lines)];
  program.fixedCost += index.past.holdingCost;
  addCapacities(draft, lines);
  if (!options.withoutDiscounts) addRebates(draft, lines, needs, !options.compact);

  const sells = sellsOf(draft);
  addSupplierTerms(draft, lines, sells);
  const orders = addOrderCosts(draft, lines, sells);
  const covers = distinct([orderCover(markets, orders), lotCover(markets)]);
  const cuts: Cuts = (values) => covers.flatMap((cover) => cover(values));
  addRules(draft, runs, lines, sells, markets);
  return { name: "general", program, runs, lines, switches, ...(covers.length > 0 && { cuts }) };
}

function addRebates(draft: Draft, lines: Line[], needs: Needs, maySplit: boolean): void {
  const { index } = draft;
  if (index.schedules.length + index.deals.length === 0) return;
  const accounts = accountsOf(index, lines, needs);
  for (const supplier of index.suppliers) {
    const schedules = index.schedulesOf(supplier);
    for (const schedule of schedules.filter(({ kind }) => kind === "incremental"))
      addIncrementalDiscount(draft, schedule, accounts(supplier, schedule.plant));
    if (schedules.some(({ kind }) => kind === "all-units"))
      addAllUnitsDiscounts(draft, supplier, accounts, maySplit);
    for (const deal of index.dealsOf(supplier)) addDeal(draft, deal, accounts, lines, maySplit);
  }
}
