import type { Budget } from "../budget.ts";
import { seededRandom } from "../random.ts";
import type { Search } from "../search/search.ts";
import { anneal } from "./annealing.ts";
import { ratesOf, type Mix } from "./picks.ts";
import { Tree, type TreeParts } from "./tree.ts";

/** Turns are counted in work rather than time, so that a short solve is repeatable. */
const FIRST_TURN = { evaluations: 250, sweeps: 20 };
const LONGEST_TURN = { evaluations: 4000, sweeps: 1000 };
/** Routes times evaluations. In a shorter solve, the tree finds the best plan sooner by itself. */
const WORK_BEFORE_MORE_ANNEALING = 3e5;
const SECONDS_A_THOUSAND_NEEDS = 2;
const EVALUATIONS_BETWEEN_POLLS = 30;
/** A search that has no plan after so many nodes leaves the case to the general model, which can say why. */
const NODES_WITHOUT_A_PLAN = 300;
/**
 * Subgradient steps are poor at pricing many limits and at the last digits of a bound. So with no
 * second core, the other method gets as long again each time that the solve's age has grown sixfold.
 */
const OTHER_METHOD = {
  firstSeconds: 1,
  growth: 6,
  mostRoutes: 3000,
  smallGap: 2e-4,
};

interface Outset {
  /** Rates that the accounts might get. */
  hopes: number[];
  /** A mix to anneal from while there is no plan. */
  first: Mix;
}

export interface TierSearch extends Search {
  /** The partner on a second core, where there is one. */
  teamwork?: {
    readonly isStarted: boolean;
    startIfLong(tiers: { columns: number; multipliers: Float64Array }): void;
  };
  /** Without `teamwork`, lets another method have a turn at a proof that is slow to come. */
  askOtherMethod?(budget: Budget): void;
}

/**
 * Runs the tree to its end or the budget's, with annealing for better plans: in turns at first, and
 * on a second thread once the solve proves long.
 */
export function explore(parts: TreeParts, { hopes, first }: Outset, search: TierSearch): Tree {
  const { starts, teamwork, askOtherMethod } = search;
  const { market, relaxation, plans, budget, incumbent, gap } = parts;
  const random = seededRandom(0);
  const improve = (sweeps: number, multipliers: Float64Array): void => {
    const start = plans.best?.mix ?? first;
    const run = { start, costs: relaxation.costsAt(multipliers), sweeps, random, budget };
    if (!budget.isSpent) plans.guess(anneal(market, run));
  };
  let { evaluations, sweeps } = FIRST_TURN;
  if (starts.length === 0) improve(sweeps, new Float64Array(relaxation.size));

  const rates = plans.best ? ratesOf(market, plans.best.picks) : hopes;
  const tree = new Tree(
    parts,
    relaxation.multipliersAt(rates.map((rate, id) => (rate + (hopes[id] ?? 0)) / 2)),
  );
  let otherMethodDue =
    market.routes.length <= OTHER_METHOD.mostRoutes ? OTHER_METHOD.firstSeconds : Infinity;
  while (!tree.isDone && !budget.isSpent && !incumbent.isWithin(gap)) {
    // The partner starts from the root's prices.
    const isReady = tree.nodes > 0 || market.limits.length === 0;
    if (isReady)
      teamwork?.startIfLong({ multipliers: tree.rootMultipliers, columns: market.columns.length });
    const isHelped = teamwork?.isStarted === true;
    tree.search(isHelped ? EVALUATIONS_BETWEEN_POLLS : evaluations);
    if (tree.isDone || isInVain(parts, tree)) break;
    evaluations = Math.min(2 * evaluations, LONGEST_TURN.evaluations);
    sweeps = Math.min(3 * sweeps, LONGEST_TURN.sweeps);
    const isLong = market.routes.length * relaxation.evaluations > WORK_BEFORE_MORE_ANNEALING;
    if (isLong && !isHelped) improve(sweeps, tree.rootMultipliers);
    const age = budget.secondsUsed;
    const isStuck = market.limits.length > 0 || incumbent.isWithin(OTHER_METHOD.smallGap);
    if (!teamwork && age > otherMethodDue && isStuck) {
      otherMethodDue = OTHER_METHOD.growth * age;
      askOtherMethod?.(budget.part(age));
    }
  }
  return tree;
}

/** How long a search may run that is only a start for the general model. */
export function secondsForAStart(needs: number, budget: Budget): number {
  return Math.min(1 + (SECONDS_A_THOUSAND_NEEDS * needs) / 1000, budget.secondsLeft / 3);
}

/** It finds no plan, or its plans fail the check and that costs more than all that is left to prove. */
function isInVain({ market, plans, incumbent, budget }: TreeParts, { nodes }: Tree): boolean {
  const isLate = nodes > 0 && budget.secondsUsed > secondsForAStart(market.needs.length, budget);
  if (plans.cost === Infinity)
    return nodes > NODES_WITHOUT_A_PLAN || (isLate && nodes > NODES_WITHOUT_A_PLAN / 10);
  return isLate && incumbent.cost - plans.cost > plans.cost - incumbent.bound;
}
