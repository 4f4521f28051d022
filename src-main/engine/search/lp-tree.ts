import { required } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import type { Switch } from "../model/types.ts";
import { rangeOf, type Fixings, type LpSolution, type Range } from "../program/lp-solver.ts";
import { BranchCosts, type Step } from "./branch-costs.ts";
import { fractionOf } from "./rounding.ts";
import type { Workbench } from "./workbench.ts";

interface Node {
  bound: number;
  fixings: Fixings;
  /** The branch that led here, until its cost is known. */
  step?: Step;
}

export interface TreeSettings {
  gap: number;
  /** Trees on one model may share them. */
  costs: BranchCosts;
  /** At each node, this many columns with no record are tried both ways. */
  trials: number;
  within?: Fixings;
  /** Called once for each choice of tiers whose lots and orders are still fractions. */
  onTiersSettled?(solution: LpSolution): void;
}

/**
 * Branch and bound on the model's own LP, which stays warm. It settles the suppliers' tiers before
 * any single lot or order. The solver's own search cannot be told to, and so loses itself in those.
 */
export class LpTree {
  readonly #bench: Workbench;
  readonly #settings: TreeSettings;
  /** By falling bound. */
  readonly #open: Node[];
  #next: Node | undefined;
  /** The least bound of the nodes that are done with. */
  #closed = Infinity;
  #isFirstDive = true;
  readonly #tiersSeen = new Set<string>();

  constructor(bench: Workbench, settings: TreeSettings) {
    this.#bench = bench;
    this.#settings = settings;
    this.#open = [{ bound: -Infinity, fixings: settings.within ?? new Map() }];
  }

  /** No plan within the tree's fixings costs less. */
  get bound(): number {
    return Math.min(
      this.#closed,
      this.#next?.bound ?? Infinity,
      this.#open.at(-1)?.bound ?? Infinity,
    );
  }

  get isDone(): boolean {
    return this.#next === undefined && this.#open.length === 0;
  }

  /** Opens at most `nodes` more. */
  grow(nodes: number, budget: Budget): void {
    for (let count = 0; count < nodes && !this.isDone && !budget.isSpent; count++) {
      const node = required(this.#next ?? this.#open.pop());
      this.#next = undefined;
      if (this.#isHopeless(node.bound)) this.#close(node.bound);
      else this.#visit(node, budget);
    }
  }

  #isHopeless(bound: number): boolean {
    return this.#bench.incumbent.isWithin(this.#settings.gap * 0.999, bound);
  }

  #close(bound: number): void {
    this.#closed = Math.min(this.#closed, bound);
  }

  /** The LP's solution, and a bound that holds whether or not there is one. */
  #relax(
    fixings: Fixings,
    known: number,
    budget: Budget,
  ): { solution: LpSolution | null; bound: number } {
    const { lp, incumbent } = this.#bench;
    const { cost } = incumbent;
    const solution = lp.solve(fixings, budget, cost);
    const without = { optimal: known, stopped: known, dearer: cost, infeasible: Infinity };
    return { solution, bound: solution?.objective ?? without[lp.outcome] };
  }

  #visit(node: Node, budget: Budget): void {
    const bench = this.#bench;
    bench.effort.nodes++;
    const { solution, bound } = this.#relax(node.fixings, node.bound, budget);
    if (node.step && bound < Infinity) this.#settings.costs.learn(node.step, bound - node.bound);
    if (!solution && bench.lp.outcome === "stopped" && budget.isSpent) return this.#keep(node);
    if (!solution || this.#isHopeless(bound)) return this.#close(bound);

    const { values } = solution;
    const fixings = this.#narrowed(node.fixings, solution);
    const undecided = bench.model.switches.filter(({ column }) => fractionOf(values, column) > 0);
    if (undecided.length === 0) {
      if (!bench.offer(values) || !this.#isHopeless(bound))
        bench.settle(bench.switchesAt(values), budget);
      return this.#close(bound);
    }
    const tiers = undecided.filter(({ place }) => !place);
    if (tiers.length === 0) this.#noteTiers(solution);
    this.#isFirstDive &&= tiers.length > 0;
    const binaries = undecided.filter(({ isCount }) => !isCount);
    const { column } = this.#choose(
      [tiers, binaries].find(({ length }) => length > 0) ?? undecided,
      fixings,
      solution,
      budget,
    );
    const [near, far] = this.#sides(column, fixings, solution).sort(
      (a, b) => this.#settings.costs.expected(a.step) - this.#settings.costs.expected(b.step),
    );
    this.#keep(required(far));
    // Going on from here costs few simplex steps, but only the least bound is worth raising.
    const least = this.#open.at(-1)?.bound ?? bound;
    if (this.#isFirstDive || bound - least <= (bench.incumbent.cost - least) / 4) this.#next = near;
    else this.#keep(required(near));
  }

  #keep(node: Node): void {
    const position = this.#open.findLastIndex(({ bound }) => bound >= node.bound);
    this.#open.splice(position + 1, 0, node);
  }

  #noteTiers(solution: LpSolution): void {
    const { onTiersSettled } = this.#settings;
    if (!onTiersSettled) return;
    const tiers = this.#bench.model.switches
      .map(({ column, place }) => (place ? "" : Math.round(solution.values[column] ?? 0)))
      .join("");
    if (!this.#tiersSeen.has(tiers)) onTiersSettled(solution);
    this.#tiersSeen.add(tiers);
  }

  /** A column stays at its bound where one step from it would cost more than the best plan. */
  #narrowed(fixings: Fixings, { objective, values, reducedCosts }: LpSolution): Fixings {
    const { model, scaled, incumbent } = this.#bench;
    const room = (incumbent.cost - objective) / scaled.costUnit;
    const narrowed = new Map(fixings);
    for (const { column } of model.switches)
      if (Math.abs(reducedCosts[column] ?? 0) > room * 1.001 + 1e-6) {
        narrowed.set(column, Math.round(values[column] ?? 0));
        this.#close(incumbent.cost);
      }
    return narrowed;
  }

  #sides(column: number, fixings: Fixings, { objective, values }: LpSolution): Required<Node>[] {
    const value = values[column] ?? 0;
    const [lower, upper] = rangeOf(this.#bench.scaled, fixings, column);
    const ranges: Range[] = [
      [lower, Math.floor(value)],
      [Math.ceil(value), upper],
    ];
    return ranges.map((range, side) => ({
      bound: objective,
      fixings: new Map(fixings).set(column, range),
      step: stepOf(column, value, side === 1),
    }));
  }

  /** The column whose two branches raise the bound most. One that has no record is tried first. */
  #choose(candidates: Switch[], fixings: Fixings, solution: LpSolution, budget: Budget): Switch {
    const { costs } = this.#settings;
    const floor = 1e-9 * Math.abs(solution.objective);
    let [best, bestScore] = [required(candidates[0]), -1];
    let trials = 0;
    for (const candidate of candidates) {
      const { column } = candidate;
      if (
        candidates.length > 1 &&
        !budget.isSpent &&
        !costs.knows(column) &&
        trials++ < this.#settings.trials
      )
        for (const side of this.#sides(column, fixings, solution)) {
          const rise = this.#bench.lp.estimate(side.fixings, STEPS_A_TRIAL) - side.bound;
          costs.learn(side.step, Math.min(rise, INFEASIBLE_RISE * Math.abs(side.bound)));
        }
      const value = solution.values[column] ?? 0;
      const rise = (isUp: boolean): number => floor + costs.expected(stepOf(column, value, isUp));
      const score = rise(false) * rise(true);
      if (score > bestScore) [best, bestScore] = [candidate, score];
    }
    return best;
  }
}

const STEPS_A_TRIAL = 40;
/** A branch with no plan counts as one that raises the cost by this part. */
const INFEASIBLE_RISE = 0.003;

function stepOf(column: number, value: number, isUp: boolean): Step {
  return { column, isUp, distance: isUp ? Math.ceil(value) - value : value - Math.floor(value) };
}
