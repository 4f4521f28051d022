import { indexOf } from "../../../src-shared/case/case-index.ts";
import type { Case } from "../../../src-shared/case/types.ts";
import type { Plan } from "../../../src-shared/pricing/types.ts";
import type { SolveDetails } from "../../../src-shared/result.ts";
import { Incumbent } from "../search/incumbent.ts";
import type { Search } from "../search/search.ts";
import { choicesOf } from "./choices.ts";
import { searchTiers } from "./search-tiers.ts";

const SECONDS_A_THOUSAND_NEEDS = 2;

/**
 * Solves the case without its minimums, fixed costs and limits on the number of suppliers. That
 * bounds the real case and starts its search, and where none of them matters it is the answer.
 */
export function searchSimplified(search: Search): { plan: Plan; details: SolveDetails } | null {
  const { index, incumbent, budget } = search;
  const loose: Case = {
    ...index.case,
    rules: index.case.rules.filter(({ measure }) => measure !== "suppliers"),
    suppliers: index.case.suppliers.map(({ supplier, excluded }) => ({ supplier, excluded })),
  };
  const choices = index.schedules.length > 0 ? choicesOf(indexOf(loose)) : null;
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
  incumbent.raiseBound(best.bound);
  return { plan: best.plan, details };
}
