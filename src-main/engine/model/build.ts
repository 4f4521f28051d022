import type { CaseIndex } from "#shared/case/case-index.ts";
import type { TermId } from "#shared/terms/list.ts";
import { termsAnswering, wordsFor } from "#shared/terms/used.ts";
import { Program } from "../program/program.ts";
import { accountsOf } from "./accounts.ts";
import { addAllUnitsDiscounts } from "./all-units.ts";
import { addIncrementalDiscount } from "./incremental.ts";
import { addProduction, type LeastMade } from "./production.ts";
import { addPurchases } from "./purchases.ts";
import { addRules } from "./rules.ts";
import { addSupplierTerms, sellsOf } from "./supplier-terms.ts";
import { Draft, type PlanModel } from "./types.ts";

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
  tierMargin: "lowered",
};

export interface BuildOptions {
  /** Lets a demand row fall short, for finding out why a case has no plan. */
  leastMade?: LeastMade;
  /** For asking only whether a plan exists. */
  withoutDiscounts?: boolean;
  /** For solving with every binary fixed, where a small model beats a tight one. */
  compact?: boolean;
}

/** A term that the case does not use adds nothing to its model. */
export function buildModel(index: CaseIndex, options: BuildOptions = {}): PlanModel {
  const { leastMade = (row): number => row.quantity, withoutDiscounts } = options;
  const missed = wordsFor(termsAnswering(index.case, GENERAL_MODEL, "lowered", "unsupported"));
  if (missed.length > 0) throw new Error(`The general model cannot state ${missed.join(", ")}.`);
  const draft = new Draft(index, new Program());
  const { runs, uses } = addProduction(draft, leastMade);
  const lines = addPurchases(draft, uses);

  if (!withoutDiscounts && index.schedules.length > 0) {
    const accounts = accountsOf(index, lines, leastMade);
    for (const supplier of index.suppliers) {
      const schedules = index.schedulesOf(supplier);
      for (const schedule of schedules.filter(({ kind }) => kind === "incremental"))
        addIncrementalDiscount(draft, schedule, accounts(supplier, schedule.plant));
      if (schedules.some(({ kind }) => kind === "all-units"))
        addAllUnitsDiscounts(draft, supplier, accounts, !options.compact);
    }
  }
  const sells = sellsOf(draft);
  addSupplierTerms(draft, lines, sells);
  addRules(draft, runs, lines, sells);
  return { name: "general", program: draft.program, runs, lines, switches: draft.switches };
}
