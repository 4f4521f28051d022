import type { Formulation, SolveDetails } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { choicesOf } from "../decomposition/choices.ts";
import { searchTiers } from "../decomposition/search-tiers.ts";
import { searchSimplified } from "../decomposition/simplified.ts";
import { modelFor } from "../formulations.ts";
import { prove } from "./prove.ts";
import { searchModel } from "./search-model.ts";
import type { Search } from "./search.ts";
import { Workbench } from "./workbench.ts";

export interface Found {
  details: SolveDetails;
  /** `true` on proof that the case has no plan. */
  isInfeasible: boolean;
}

/** Chooses the method from the formulation and the case's terms. */
export function findBest(search: Search, formulation: Formulation): Found {
  const { index, incumbent, budget, gap } = search;
  let bench: Workbench | undefined;
  const benchOf = (): Workbench =>
    (bench ??= new Workbench(index, modelFor(index.case, formulation), incumbent));
  try {
    let { starts } = search;
    if (formulation === "auto") {
      const choices = choicesOf(index);
      const simplified = choices ? null : searchSimplified(search);
      const askOtherMethod = (part: Budget): void =>
        void searchModel(benchOf(), { ...search, starts: [], budget: part });
      const details = choices
        ? searchTiers(choices, { ...search, askOtherMethod })
        : simplified?.details;
      if (details && (incumbent.isWithin(gap) || budget.isSpent))
        return { details, isInfeasible: false };
      if (simplified) starts = [...starts, simplified.plan];
    }
    const hasPlans =
      !benchOf().model.program.contradictory &&
      (formulation === "auto"
        ? searchModel(benchOf(), { ...search, starts })
        : solveAsItIs(benchOf(), search));
    return { details: benchOf().details, isInfeasible: !hasPlans };
  } finally {
    bench?.dispose();
  }
}

/** The paper's models are the yardstick, so they get the solver's default options and no help. */
function solveAsItIs(bench: Workbench, { incumbent, gap, budget }: Search): boolean {
  const bound = prove(bench, { gap, budget, options: {} });
  if (bound < Infinity) incumbent.raiseBound(bound);
  return bound < Infinity;
}
