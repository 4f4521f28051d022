import { indexOf, type CaseIndex } from "#shared/case/case-index.ts";
import { incrementalRebate, rowsOf, type Schedule } from "#shared/case/schedules.ts";
import type { Case, Rule } from "#shared/case/types.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor, onlyLoosens, termsAnswering, withoutTerms } from "#shared/terms/used.ts";
import { Incumbent } from "../search/incumbent.ts";
import { choicesOf } from "./choices.ts";
import type { TierSearch } from "./explore.ts";
import { searchTiers } from "./search-tiers.ts";

const SECONDS_A_THOUSAND_NEEDS = 2;
/** With fewer tiers, a start that brings no bound costs more time than it saves. */
const TIERS_WORTH_A_START = 60;

/** All-units, with each tier at the mean rate that it gives in the middle of its band. */
function asAllUnits(schedule: Schedule): Schedule {
  const { kind, tiers } = schedule;
  if (kind === "all-units") return schedule;
  const meanTiers = tiers.map(({ from, rate }, at) => {
    const middle = (from + (tiers[at + 1]?.from ?? 2 * from)) / 2;
    return { from, rate: middle > 0 ? incrementalRebate(tiers, middle) / middle : rate };
  });
  return { ...schedule, kind: "all-units", tiers: meanTiers };
}

/**
 * - `kept`: it stays. Unless the tier search covers it, there is then no simpler case.
 * - `dropped`: it is taken out. Its declaration says whether that leaves a bound.
 * - `imitated`: `simplify` puts something like it in its place, which leaves no bound.
 */
export const SIMPLIFICATION: Record<TermId, "kept" | "dropped" | "imitated"> = {
  spotPrices: "kept",
  capacity: "kept",
  discounts: "kept",
  spendDiscounts: "kept",
  steppedDiscounts: "imitated",
  priceBreaks: "dropped",
  freight: "kept",
  fixedCost: "dropped",
  minQuantity: "dropped",
  excluded: "kept",
  orders: "imitated",
  paidOrders: "imitated",
  rules: "kept",
  shareRules: "kept",
  supplierCounts: "dropped",
  overbuy: "kept",
  surplusCost: "kept",
  currencies: "kept",
  paymentTerms: "kept",
  adjustments: "kept",
  minOrders: "kept",
  multiples: "kept",
  categoryRules: "kept",
  groupRules: "kept",
  intermediates: "kept",
  deals: "kept",
  shareDeals: "kept",
  newShareRules: "kept",
  periods: "kept",
  orderCosts: "kept",
  stock: "kept",
  stockRules: "kept",
  pastPeriods: "kept",
  tierMargin: "kept",
};

/** The nearest case that the tier search covers. If it only drops restrictions, it bounds the real one. */
function simplify(index: CaseIndex): { loose: Case; isRelaxation: boolean } {
  const dropped = termsAnswering(index.case, SIMPLIFICATION, "dropped");
  const rest = withoutTerms(index.case, dropped);
  const onOneBasis = index.schedules.filter(
    ({ supplier, basis }) => basis === index.schedulesOf(supplier)[0]?.basis,
  );
  const orders = index.orderedSources.map(({ plant, supplier, ingredient, ordered }): Rule => ({
    measure: "quantity",
    plant,
    supplier,
    ingredient,
    min: ordered,
  }));
  return {
    loose: {
      ...rest,
      discounts: onOneBasis.map(asAllUnits).flatMap(rowsOf),
      ordered: [],
      rules: [...rest.rules, ...orders],
    },
    isRelaxation:
      onlyLoosens(dropped) &&
      !answersFor(index.case, SIMPLIFICATION).includes("imitated") &&
      onOneBasis.length === index.schedules.length,
  };
}

/** Solves a simpler case first. Its plan starts the real search, and may be the answer. */
export function searchSimplified(search: TierSearch): { plan: Plan; details: SolveDetails } | null {
  const { index, incumbent, budget } = search;
  const { loose, isRelaxation } = simplify(index);
  const leastTiers = isRelaxation ? 1 : TIERS_WORTH_A_START;
  const choices = loose.discounts.length >= leastTiers ? choicesOf(indexOf(loose)) : null;
  if (!choices) return null;
  const seconds = 1 + (SECONDS_A_THOUSAND_NEEDS * choices.needs.length) / 1000;
  const part = budget.part(Math.min(seconds, budget.secondsLeft / 3));
  const best = new Incumbent(loose, part, {});
  const details = searchTiers(choices, {
    ...search,
    proof: undefined,
    index: indexOf(loose),
    incumbent: best,
    budget: part,
  });
  if (!best.plan) return null;
  incumbent.offer(best.plan);
  best.dropFalseBound("tier search");
  if (isRelaxation) incumbent.raiseBound(best.bound);
  return { plan: best.plan, details };
}
