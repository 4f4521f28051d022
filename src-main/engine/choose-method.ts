import { required } from "#shared/collections.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { Formulation } from "#shared/result.ts";
import type { Budget } from "./budget.ts";
import { byPlainModel, GeneralModel } from "./methods/general-model.ts";
import { byPaperModel } from "./methods/paper.ts";
import { byTierSearch } from "./methods/tier-search.ts";
import type { SolveHooks } from "./request.ts";
import type { Found, Search } from "./search/search.ts";

type Method = (search: Search) => Found | null;

/** Gives the methods their turns, until one settles the case with a bound that no plan refutes. */
export function findBest(search: Search, formulation: Formulation, hooks: SolveHooks): Found {
  const { incumbent, budget, gap } = search;
  const general = new GeneralModel();
  const askOtherMethod = (part: Budget): void =>
    void general.run({ ...search, starts: [], budget: part });
  const leads: Plan[] = [];

  const take = (method: Method): { found: Found | null; isSound: boolean } => {
    const found = method({ ...search, starts: [...search.starts, ...leads] });
    if (found?.lead) leads.push(found.lead);
    if (found?.isInfeasible && incumbent.plan) incumbent.raiseBound(Infinity);
    return { found, isSound: !incumbent.dropFalseBound(found?.details.model) };
  };

  try {
    if (formulation === "auto") {
      const { startPartner } = hooks;
      const { found } = take((turn) => byTierSearch({ ...turn, startPartner, askOtherMethod }));
      if (found && (incumbent.isWithin(gap) || budget.isSpent)) return found;
    }
    const { found, isSound } = take((turn) =>
      formulation === "auto" ? general.run(turn) : byPaperModel(turn, formulation),
    );
    return required(isSound ? found : take(byPlainModel).found);
  } finally {
    general.dispose();
  }
}
