import { required } from "#shared/collections.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { Formulation } from "#shared/result.ts";
import type { Budget } from "./budget.ts";
import { byPlainModel, GeneralModel } from "./methods/general-model.ts";
import { byPaperModel } from "./methods/paper.ts";
import { byTierSearch } from "./methods/tier-search.ts";
import { Teamwork } from "./partner/teamwork.ts";
import type { SolveHooks } from "./request.ts";
import type { Found, Search } from "./search/search.ts";

type Method = (search: Search) => Found | null;

/** Solves a case on this thread, and once that takes long also on a second, which works another way. */
export function findBest(search: Search, formulation: Formulation, hooks: SolveHooks = {}): Found {
  const { startPartner } = hooks;
  if (!startPartner || formulation !== "auto") return takeTurns(search, formulation);
  const teamwork = new Teamwork(search, startPartner);
  try {
    const found = takeTurns({ ...search, budget: teamwork.budget }, formulation, teamwork);
    return teamwork.proof ?? found;
  } finally {
    teamwork.end();
  }
}

/** Gives the methods their turns, until one settles the case with a bound that no plan refutes. */
function takeTurns(search: Search, formulation: Formulation, teamwork?: Teamwork): Found {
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
      const { found } = take((turn) => byTierSearch({ ...turn, teamwork, askOtherMethod }));
      if (found && (incumbent.isWithin(gap) || budget.isSpent)) return found;
      teamwork?.startWhenLong();
    }
    const { found, isSound } = take((turn) =>
      formulation === "auto" ? general.run(turn) : byPaperModel(turn, formulation),
    );
    return required(isSound ? found : take(byPlainModel).found);
  } finally {
    general.dispose();
  }
}
