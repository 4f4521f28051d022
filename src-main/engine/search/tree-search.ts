import type { Plan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { readPlan } from "../model/read-plan.ts";
import type { Fixings, LpSolution } from "../program/lp-solver.ts";
import { BranchCosts } from "./branch-costs.ts";
import { LpTree } from "./lp-tree.ts";
import { Patches } from "./patches.ts";
import { roundOff } from "./rounding.ts";
import type { Workbench } from "./workbench.ts";

const NODES_A_TURN = 10;
/** The parts of all simplex steps that may go to finding plans. The rest raise the bound. */
const PART_FOR = { rounding: Number(process.env.PR ?? 0.15), patching: Number(process.env.PP ?? 0.2) };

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

  constructor(bench: Workbench, small: Workbench, gap: number) {
    this.#bench = bench;
    this.#small = small;
    this.#gap = gap;
    const onTiersSettled = (solution: LpSolution): void => void this.#settled.push(solution);
    this.#tree = new LpTree(bench, { gap, costs: new BranchCosts(), trials: 16, onTiersSettled });
    this.#patches = new Patches(small, gap);
  }

  /** Gives a first plan from each start, and from the relaxation before and after its cuts. */
  begin(starts: Plan[], budget: Budget): void {
    const bench = this.#bench;
    const roundFrom = (plan: Plan): void => {
      const tiers = this.#tiersOf(this.#small.switchesFor(plan));
      if (this.#small !== bench) this.#small.tighten(budget, tiers);
      roundOff(this.#small, tiers, budget);
    };
    const roundRelaxed = (): void => {
      const relaxed = bench.lp.solve(new Map(), budget);
      if (!relaxed) return;
      bench.incumbent.raiseBound(relaxed.objective);
      const plan = readPlan(bench.model, relaxed.values, 0);
      bench.incumbent.offer(plan);
      if (!bench.model.cuts || !bench.incumbent.plan || this.#isTight) roundFrom(plan);
    };
    starts.forEach(roundFrom);
    if (bench.incumbent.isWithin(this.#gap)) return;
    roundRelaxed();
    if (!bench.model.cuts) return;
    bench.tighten(budget);
    this.#isTight = true;
    roundRelaxed();
  }
  #isTight = false;

  /** Whether it has nothing left to look at. */
  get isDone(): boolean {
    return this.#tree.isDone || this.#bench.incumbent.isWithin(this.#gap);
  }

  run(budget: Budget): void {
    const { incumbent } = this.#bench;
    while (!this.isDone && !budget.isSpent) {
      this.#tree.grow(NODES_A_TURN, budget);
      if (this.#tree.bound < Infinity) incumbent.raiseBound(this.#tree.bound);
      if (this.isDone) return;
      this.#roundSettled(budget);
      while (this.#patches.areLeft && this.#hasRoomFor("patching") && !budget.isSpent)
        this.#count("patching", () => this.#patches.tryOne(budget));
    }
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
      const switches = new Map(small.model.switches.map(({ column }, at) => [column, chosen[at] ?? 0]));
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
