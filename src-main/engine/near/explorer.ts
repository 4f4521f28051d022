import { indexOf } from "#shared/case/case-index.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { NOISE_LEVELS, readPlan, switchesFor } from "../model/read-plan.ts";
import type { Expression } from "../program/expression.ts";
import { solveMip } from "../program/mip-solver.ts";
import { scale } from "../program/scaling.ts";
import { LEAN_OPTIONS } from "../search/prove.ts";
import type { CostCap, NearModel } from "./near-model.ts";
import { RegionLp, type Region, type Solved } from "./region-lp.ts";
import { around, gathered, narrowed, Splitter, type Half } from "./splitting.ts";
import { boundsUnder, type TierChoice } from "./tier-cover.ts";

/** Past these many LPs a bare tree is beaten by the solver's own search, which has cuts. */
const MOST_LPS = { cover: 12_000, goal: 2500 };
const MOST_DEPTH = 400;
/** A half with no plan counts as this many times dearer than what would have ruled it out. */
const HOPELESS = 5;

/** Something to make as small as any allowed plan can: `part`, or `part` over `whole`. */
export interface Goal {
  part: Expression;
  whole?: { value: Expression; least: number };
  /** Its value in the best plan so far, which `onPlan` keeps up to date. */
  best(): number;
  /** A plan that is better by no more than this is not looked for. */
  tolerance: number;
}

interface Node {
  region: Region | Half;
  bound: number;
}

/**
 * Branch and bound on the general model, for many goals over the same plans. The goals share one
 * LP, every plan that any of them finds, and the work of ruling out what costs too much.
 */
export class Explorer {
  readonly lp: RegionLp;
  readonly #near: NearModel;
  readonly #size: number;
  readonly #onPlan: (plan: PricedPlan) => void;
  readonly #splitter: Splitter;
  #root: Region | null;

  /** `size` is about what a plan costs. `onPlan` hears of every plan that passes its check. */
  constructor(near: NearModel, size: number, onPlan: (plan: PricedPlan) => void) {
    this.#near = near;
    this.#size = size || 1;
    this.#onPlan = onPlan;
    this.lp = new RegionLp(scale(near.model.program, size));
    this.#splitter = new Splitter(this.lp.wholes.length, this.#size);
    this.#root = near.tiers
      ? gathered(near.tiers.map((one) => this.#regionOf(one)))
      : this.lp.everywhere;
  }

  /** Rules out, for every later goal, the regions in which no plan costs `cap` or less. */
  keepWithin({ column, most: cap }: CostCap, budget: Budget): void {
    const { lp } = this;
    lp.minimise(this.#near.cost, this.#size);
    const end = lp.solves + MOST_LPS.cover;
    const price = (region: Region): Solved => this.#price(region, cap, budget);
    const cover = (region: Region | Half, depth: number): Region | null => {
      if (lp.solves >= end || depth > MOST_DEPTH || budget.isSpent) return region;
      if (region.parts) return around(region.parts.flatMap((part) => cover(part, depth) ?? []));
      const solution = price(region);
      if (solution === "stopped") return region;
      if (solution === "infeasible" || solution.objective > cap) return null;
      const rest = narrowed(region, solution, cap - solution.objective);
      const halves = this.#splitter.split(rest, solution, price);
      if (halves) return around(halves.flatMap((half) => cover(half, depth + 1) ?? []));
      this.#offer(solution.values);
      return rest;
    };
    // Without the cap, a region that costs too much still shows by how much.
    lp.limit(column, Infinity);
    this.#root &&= cover(this.#root, 0);
    lp.limit(column, cap);
  }

  /** What one LP proves of a goal. */
  quickBound(goal: Goal, budget: Budget): number {
    if (!this.#root) return Infinity;
    const read = this.#aim(goal);
    const solution = this.lp.solve(this.#root, budget);
    if (typeof solution === "string") return solution === "infeasible" ? Infinity : -Infinity;
    return read(solution.objective);
  }

  /** Finds the best plan for a goal, and returns a bound on it: `Infinity` if no plan is allowed. */
  minimise(goal: Goal, budget: Budget): number {
    const bound = this.#branch(goal, budget);
    if (bound >= goal.best() - goal.tolerance || budget.isSpent) return bound;
    return Math.max(bound, this.#askSolver(goal, budget));
  }

  /** Looks for a good plan at once, with the tiers and lots of one that is known. */
  tryLike(plan: Plan, goal: Goal, budget: Budget): void {
    const { model, data } = this.#near;
    const values = switchesFor(model, indexOf(data), plan);
    const fixed = Float64Array.from(this.lp.wholes, (column) => values.get(column) ?? 0);
    this.#aim(goal);
    const solution = this.lp.solve({ lower: fixed, upper: fixed }, budget);
    if (typeof solution !== "string") this.#offer(solution.values);
  }

  dispose(): void {
    this.lp.dispose();
  }

  #regionOf(choice: TierChoice): Region {
    const region = this.lp.everywhere;
    for (const binary of this.#near.model.switches) {
      const [at, bounds] = [this.lp.wholes.indexOf(binary.column), boundsUnder(choice, binary)];
      if (bounds) [region.lower[at], region.upper[at]] = bounds;
    }
    return region;
  }

  /** A ratio is below r exactly where part − r × whole is below 0. Returns how to read that as a bound. */
  #aim({ part, whole, best }: Goal): (objective: number) => number {
    const ratio = whole ? best() : 0;
    this.lp.minimise(whole ? part.minus(whole.value, ratio) : part, this.#size);
    return (objective) => (whole ? ratio + Math.min(0, objective) / whole.least : objective);
  }

  /** Solves a region for its cost, and learns from it where to split. Above `cutoff` it is of no use. */
  #price(region: Region | Half, cutoff: number, budget: Budget): Solved {
    const solution = this.lp.solve(region, budget);
    if (solution !== "stopped" && "step" in region) {
      const hopeless = cutoff + HOPELESS * (cutoff - region.step.from);
      const cost = solution === "infeasible" ? Infinity : solution.objective;
      this.#splitter.learn(region, Math.min(cost, hopeless));
    }
    return solution;
  }

  #branch(goal: Goal, budget: Budget): number {
    const { lp } = this;
    const end = lp.solves + MOST_LPS.goal;
    const cutoff = (): number => goal.best() - goal.tolerance;
    /** By falling bound. */
    const waiting: Node[] = this.#root ? [{ region: this.#root, bound: -Infinity }] : [];
    const price =
      goal.part === this.#near.cost
        ? (region: Region): Solved => this.#price(region, cutoff(), budget)
        : undefined;
    let closed = Infinity;
    let [aimedAt, read] = [goal.best(), this.#aim(goal)];
    while (lp.solves < end && !budget.isSpent) {
      const node = waiting.at(-1);
      if (!node || node.bound >= cutoff()) break;
      waiting.pop();
      if (goal.whole && goal.best() !== aimedAt) [aimedAt, read] = [goal.best(), this.#aim(goal)];
      const { region } = node;
      const solution = price ? price(region) : lp.solve(region, budget);
      if (solution === "infeasible") continue;
      if (solution === "stopped") {
        closed = Math.min(closed, node.bound);
        continue;
      }
      const bound = Math.max(node.bound, read(solution.objective));
      const room = goal.whole ? -solution.objective : goal.best() - solution.objective;
      const halves =
        bound < cutoff() && this.#splitter.split(narrowed(region, solution, room), solution, price);
      if (halves === null) this.#offer(solution.values);
      // A better ratio changes the objective, and the same region may then hold a better one still.
      const again = goal.whole && goal.best() !== aimedAt && bound < cutoff() ? [region] : null;
      const next = halves ? (region.parts ?? halves) : again;
      if (!next) closed = Math.min(closed, bound);
      const place = waiting.findLastIndex((other) => other.bound >= bound) + 1;
      waiting.splice(place, 0, ...(next ?? []).map((part) => ({ region: part, bound })).reverse());
    }
    return Math.min(closed, waiting.at(-1)?.bound ?? Infinity, goal.best());
  }

  #askSolver(goal: Goal, budget: Budget): number {
    const { lp } = this;
    if (!this.#root) return Infinity;
    const [aimedAt, read] = [goal.best(), this.#aim(goal)];
    const program = lp.within(this.#root);
    const gap = (0.5 * goal.tolerance * (goal.whole?.least ?? 1)) / program.costUnit;
    const { values, bound } = solveMip(program, {
      gap: 0,
      budget,
      options: { ...LEAN_OPTIONS, mip_abs_gap: gap },
    });
    if (values) {
      // With its whole numbers fixed, nothing leaks through one that is only nearly whole.
      const fixed = Float64Array.from(lp.wholes, (column) => Math.round(values[column] ?? 0));
      const settled = lp.solve({ lower: fixed, upper: fixed }, budget.isSpent ? undefined : budget);
      this.#offer(typeof settled === "string" ? values : settled.values);
    }
    if (goal.whole && goal.best() < aimedAt - goal.tolerance && !budget.isSpent)
      return Math.max(read(bound), this.#askSolver(goal, budget));
    // A bound that a checked plan refutes is no proof.
    return read(bound) > goal.best() + goal.tolerance ? -Infinity : read(bound);
  }

  #offer(values: Float64Array): void {
    const { data, model } = this.#near;
    for (const noise of NOISE_LEVELS) {
      const { plan } = pricePlan(data, readPlan(model, values, noise));
      if (plan) return this.#onPlan(plan);
    }
  }
}
