import { indexOf, type CaseIndex } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";
import type { Plan } from "#shared/pricing/types.ts";
import { onlyLoosens, termsAnswering, uses, withoutTerms } from "#shared/terms/used.ts";
import { Incumbent } from "../search/incumbent.ts";
import type { Found } from "../search/search.ts";
import { choicesOf } from "./choices.ts";
import { isCovered, TIER_SEARCH } from "./coverage.ts";
import { secondsForAStart, type TierSearch } from "./explore.ts";
import { runTierSearch } from "./search-tiers.ts";

/** With fewer tiers, a start that brings no bound costs more time than it saves. */
const TIERS_WORTH_A_START = 60;
/** No plan can be shown until its lots are rounded, so a start for that must be quick. */
const SECONDS_BEFORE_LOTS = 0.1;

/** The nearest case that the tier search covers. If it only drops restrictions, it bounds the real one. */
function simplify(index: CaseIndex): { loose: Case; isRelaxation: boolean } {
  const dropped = termsAnswering(index.case, TIER_SEARCH, "unsupported");
  const mixed = new Set(
    index.schedules
      .filter(({ supplier, basis }) => basis !== index.schedulesOf(supplier)[0]?.basis)
      .map(({ supplier, plant }) => keyOf(supplier, plant)),
  );
  const rest = withoutTerms(index.case, dropped);
  // What whole multiples leave over, a plan without them could overbuy.
  const overbuying = { ...rest, options: { ...rest.options, overbuy: true } };
  const others = dropped.filter((term) => term !== "multiples");
  if (others.length < dropped.length && onlyLoosens(others) && isCovered(indexOf(overbuying)))
    return { loose: overbuying, isRelaxation: true };
  const discounts = rest.discounts.filter(
    ({ supplier, plant }) => !mixed.has(keyOf(supplier, plant)),
  );
  return {
    loose: { ...rest, discounts },
    isRelaxation: dropped.length > 0 && onlyLoosens(dropped) && mixed.size === 0,
  };
}

/** Solves a simpler case first. Its plan starts the real search, and may be the answer. */
export function searchSimplified(search: TierSearch): (Found & { plan: Plan }) | null {
  const { index, incumbent, budget } = search;
  // Over periods, the general model has a plan of its own sooner.
  if (index.periods.length > 1) return null;
  const { loose, isRelaxation } = simplify(index);
  const leastTiers = isRelaxation ? 1 : TIERS_WORTH_A_START;
  const choices = loose.discounts.length >= leastTiers ? choicesOf(indexOf(loose)) : null;
  if (!choices) return null;
  const needs = choices.needs.length;
  const beforeLots = uses(index.case, "multiples")
    ? SECONDS_BEFORE_LOTS * (1 + needs / 50)
    : Infinity;
  const part = budget.part(Math.min(secondsForAStart(needs, budget), beforeLots));
  const best = new Incumbent(loose, part, {});
  const found = runTierSearch(choices, {
    ...search,
    proof: undefined,
    index: indexOf(loose),
    incumbent: best,
    budget: part,
  });
  const lead = found.lead ?? best.plan;
  if (!lead) return null;
  incumbent.offer(best.plan ?? lead);
  best.dropFalseBound("tier search");
  if (isRelaxation) incumbent.raiseBound(best.bound);
  return { ...found, lead, plan: lead };
}
