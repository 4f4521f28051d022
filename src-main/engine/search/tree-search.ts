import type { Plan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { buildModel } from "../model/build.ts";
import { readPlan } from "../model/read-plan.ts";
import type { Fixings, LpSolution } from "../program/lp-solver.ts";
import { BranchCosts } from "./branch-costs.ts";
import { LpTree } from "./lp-tree.ts";
import { Patches } from "./patches.ts";
import { roundOff } from "./rounding.ts";
import { Workbench } from "./workbench.ts";

const NODES_A_TURN = 10;
const TRIALS_A_NODE = 16;
/** A compact model is kept beside the tight one if it has less than this part of its columns. */
const WORTH_A_MODEL = 0.7;
/** The parts of all simplex steps that may go to finding plans. The rest raise the bound. */
const PART_FOR = { rounding: 0.15, patching: 0.2 };

/** Grows one tree for the bound, and between its turns rounds and patches plans. */
export class TreeSearch {
  readonly #bench: Workbench;
  /** For finding plans, where tiers are fixed and a small model beats a tight one. */
  readonly #small: Workbench;
  readonly #gap: number;
  readonly #tree: LpTree;
  readonly #patches: Patches;
  readonly #steps = { rounding: 0, patching: 0 };
  readonly #settled: LpSolution[] = [];
  #leastSettled = Infinity;
  #hasBegun = false;

  constructor(bench: Workbench, gap: number) {
    this.#bench = bench;
    const { index, incumbent, model } = bench;
    const compact = buildModel(index, { compact: true });
    const isSmaller = compact.program.columns.length < WORTH_A_MODEL * model.program.columns.length;
    this.#small = isSmaller ? new Workbench(index, compact, incumbent) : bench;
    this.#gap = gap;
    const onTiersSettled = (solution: LpSolution): void => void this.#settled.push(solution);
    this.#tree = new LpTree(bench, {
      gap,
      costs: new BranchCosts(),
      trials: TRIALS_A_NODE,
      onTiersSettled,
    });
    this.#patches = new Patches(this.#small, gap);
  }

  /** It goes on from where its last turn ended. */
  run(starts: Plan[], budget: Budget): void {
    const { incumbent } = this.#bench;
    for (const plan of starts) this.#roundFrom(plan, budget);
    if (!this.#hasBegun && !this.#isDone) this.#begin(budget);
    while (!this.#isDone && !budget.isSpent) {
      this.#tree.grow(NODES_A_TURN, budget);
      if (this.#tree.bound < Infinity) incumbent.raiseBound(this.#tree.bound);
      if (this.#isDone) return;
      this.#roundSettled(budget);
      while (this.#patches.areLeft && this.#hasRoomFor("patching") && !budget.isSpent)
        this.#count("patching", () => this.#patches.tryOne(budget));
    }
  }

  dispose(): void {
    if (this.#small !== this.#bench) this.#small.dispose();
  }

  get #isDone(): boolean {
    return this.#tree.isDone || this.#bench.incumbent.isWithin(this.#gap);
  }

  /** A first plan comes before the cuts, and a better one after them. */
  #begin(budget: Budget): void {
    const bench = this.#bench;
    const { incumbent, model } = bench;
    const relaxedPlan = (): Plan | undefined => {
      const relaxed = bench.lp.solve(new Map(), budget);
      if (!relaxed) return undefined;
      incumbent.raiseBound(relaxed.objective);
      const plan = readPlan(model, relaxed.values, 0);
      incumbent.offer(plan);
      return plan;
    };
    this.#hasBegun = true;
    let plan = relaxedPlan();
    if (plan && model.cuts && !this.#isDone) {
      if (!incumbent.plan) this.#roundFrom(plan, budget);
      bench.tighten(budget);
      plan = relaxedPlan();
    }
    if (plan && !this.#isDone) this.#roundFrom(plan, budget);
  }

  #roundFrom(plan: Plan, budget: Budget): void {
    const small = this.#small;
    const tiers = this.#tiersOf(small.switchesFor(plan));
    if (small !== this.#bench) small.tighten(budget, tiers);
    roundOff(small, tiers, budget);
  }

  /** The most promising tiers first. Those that beat all before them are always rounded. */
  #roundSettled(budget: Budget): void {
    const [bench, small, settled] = [this.#bench, this.#small, this.#settled];
    settled.sort((a, b) => b.objective - a.objective);
    for (let next = settled.at(-1); next && !budget.isSpent; next = settled.at(-1)) {
      if (next.objective >= this.#leastSettled && !this.#hasRoomFor("rounding")) return;
      const { objective, values } = next;
      settled.pop();
      this.#leastSettled = Math.min(this.#leastSettled, objective);
      if (objective >= bench.incumbent.cost) continue;
      // Both models have the same switches, in the same order.
      const chosen = [...bench.switchesAt(values).values()];
      const switches = new Map(
        small.model.switches.map(({ column }, at) => [column, chosen[at] ?? 0]),
      );
      this.#count("rounding", () => roundOff(small, this.#tiersOf(switches), budget));
    }
  }

  #tiersOf(switches: Map<number, number>): Fixings {
    for (const { column, place } of this.#small.model.switches) if (place) switches.delete(column);
    return switches;
  }

  get #allSteps(): number {
    return this.#bench.lp.work + (this.#small === this.#bench ? 0 : this.#small.lp.work);
  }

  #hasRoomFor(task: keyof typeof PART_FOR): boolean {
    return this.#steps[task] < PART_FOR[task] * this.#allSteps;
  }

  #count(task: keyof typeof PART_FOR, work: () => void): void {
    const before = this.#allSteps;
    work();
    this.#steps[task] += this.#allSteps - before;
  }
}
