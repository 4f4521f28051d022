import { required } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { seededRandom } from "../random.ts";
import type { Search } from "../search/search.ts";
import { anneal } from "./annealing.ts";
import { figuresOf, type Partner, type StartPartner } from "./partner.ts";
import { ratesOf } from "./picks.ts";
import { Tree, type TreeParts } from "./tree.ts";

/** Turns are counted in work rather than time, so that a short solve is repeatable. */
const FIRST_TURN = { evaluations: 250, sweeps: 20 };
const LONGEST_TURN = 4000;
/** Routes times evaluations. In a shorter solve, the tree finds the best plan sooner by itself. */
const WORK_BEFORE_MORE_ANNEALING = 3e5;
const SECONDS_BEFORE_A_PARTNER = 0.5;
const EVALUATIONS_BETWEEN_POLLS = 30;
/**
 * Subgradient steps are poor at pricing many limits and at the last digits of a bound, where an LP
 * is exact. So the other method gets as long again, each time that the solve's age has grown sixfold.
 */
const OTHER_METHOD = { firstSeconds: 0.6, growth: 6, mostRoutes: 3000, smallGap: 2e-4 };

export interface TierSearch extends Search {
  startPartner?: StartPartner;
  /** Lets another method have a turn at a proof that is slow to come. */
  askOtherMethod?(budget: Budget): void;
}

/**
 * Runs the tree to its end or the budget's, with annealing for better plans: in turns at first, and
 * on a second thread once the solve proves long. `hopes` are rates that the accounts might get.
 */
export function explore(parts: TreeParts, hopes: number[], search: TierSearch): Tree {
  const { starts, startPartner, askOtherMethod } = search;
  const { market, relaxation, plans, budget, incumbent, gap } = parts;
  const { unitPrices } = relaxation;
  const random = seededRandom(0);
  const improve = (sweeps: number, multipliers: Float64Array): void => {
    const run = {
      start: required(plans.best).mix,
      costs: relaxation.routeCostsAt(multipliers),
      sweeps,
      random,
      budget,
    };
    if (!budget.isSpent) plans.guess(anneal(market, unitPrices, run));
  };
  let { evaluations, sweeps } = FIRST_TURN;
  if (starts.length === 0) improve(sweeps, new Float64Array(relaxation.size));

  const rates = ratesOf(market, required(plans.best).picks);
  const tree = new Tree(
    parts,
    relaxation.multipliersAt(rates.map((rate, id) => (rate + (hopes[id] ?? 0)) / 2)),
  );
  let partner: Partner | undefined;
  let otherMethodDue =
    market.routes.length <= OTHER_METHOD.mostRoutes ? OTHER_METHOD.firstSeconds : Infinity;
  try {
    while (!tree.isDone && !budget.isSpent && !incumbent.isWithin(gap)) {
      // A partner needs the limits' prices, which the root gives.
      const isReady = market.limits.length === 0 || tree.nodes > 0;
      if (isReady && budget.secondsUsed > SECONDS_BEFORE_A_PARTNER)
        partner ??= startPartner?.({
          market: figuresOf(market),
          unitPrices,
          costs: relaxation.routeCostsAt(tree.rootMultipliers),
        });
      tree.search(partner ? EVALUATIONS_BETWEEN_POLLS : evaluations);
      if (tree.isDone) break;
      evaluations = Math.min(2 * evaluations, LONGEST_TURN);
      sweeps = Math.min(4 * sweeps, LONGEST_TURN);
      const isLong = market.routes.length * relaxation.evaluations > WORK_BEFORE_MORE_ANNEALING;
      if (isLong && !partner) improve(sweeps, tree.rootMultipliers);
      for (let picks = partner?.take(); picks; picks = partner?.take()) plans.guess(picks);
      const age = budget.secondsUsed;
      if (
        age > otherMethodDue &&
        (market.limits.length > 0 || incumbent.isWithin(OTHER_METHOD.smallGap))
      ) {
        otherMethodDue = OTHER_METHOD.growth * age;
        askOtherMethod?.(budget.part(age));
      }
    }
  } finally {
    partner?.stop();
  }
  return tree;
}
