import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { NOISE_LEVELS, readPlan, switchesFor } from "../model/read-plan.ts";
import type { PlanModel } from "../model/types.ts";
import { typicalCost } from "../model/typical-cost.ts";
import { LpSolver, type Fixings, type LpSolution } from "../program/lp-solver.ts";
import { scale, scaleRows, type ScaledProgram } from "../program/scaling.ts";
import type { Incumbent } from "./incumbent.ts";

const MOST_CUT_ROUNDS = 15;
const LEAST_RISE = 2e-5;

export interface Settled {
  solution: LpSolution;
  plan: PricedPlan;
}

/** One model of a case with its LP, and the moves between solutions and plans. */
export class Workbench {
  readonly index: CaseIndex;
  readonly model: PlanModel;
  readonly incumbent: Incumbent;
  scaled: ScaledProgram;
  readonly lp: LpSolver;
  readonly effort = { iterations: 0, nodes: 0 };

  constructor(index: CaseIndex, model: PlanModel, incumbent: Incumbent) {
    this.index = index;
    this.model = model;
    this.incumbent = incumbent;
    this.scaled = scale(model.program, typicalCost(index));
    this.lp = new LpSolver(this.scaled);
  }

  /** Adds the model's cuts that its relaxation breaks, and keeps those that the bound rests on. */
  tighten(budget: Budget, within: Fixings = new Map()): void {
    const { program, cuts } = this.model;
    if (!cuts) return;
    const { rows, columns } = program;
    const own = rows.length;
    let before = -Infinity;
    for (let round = 1; ; round++) {
      const relaxed = this.lp.solve(within, budget);
      if (!relaxed) break;
      const { objective, values, rowDuals } = relaxed;
      if (within.size === 0) this.incumbent.raiseBound(objective);
      const isLast =
        round === MOST_CUT_ROUNDS || objective - before < LEAST_RISE * Math.abs(objective);
      if (isLast) {
        const idle = [...rows.keys()].filter((at) => at >= own && rowDuals[at] === 0);
        this.lp.deleteRows(idle);
        for (const at of idle.reverse()) rows.splice(at, 1);
        break;
      }
      before = objective;
      const known = rows.length;
      for (const cut of cuts(values)) program.atMost("cover", cut, 0);
      if (rows.length > known)
        this.lp.addRows(scaleRows(rows.slice(known), columns, this.scaled.columnUnits));
    }
    this.scaled = scale(program, typicalCost(this.index));
  }

  /** Prices the plan in a solution, and keeps it if it is the best so far. */
  offer(values: Float64Array): PricedPlan | null {
    for (const noise of NOISE_LEVELS) {
      const priced = this.incumbent.offer(readPlan(this.model, values, noise));
      if (priced) return priced;
    }
    return null;
  }

  switchesFor(plan: Plan): Map<number, number> {
    return switchesFor(this.model, this.index, plan);
  }

  switchesAt(values: Float64Array): Map<number, number> {
    return new Map(
      this.model.switches.map(({ column }) => [column, Math.round(values[column] ?? 0)]),
    );
  }

  /** The best plan with every binary fixed, so that nothing leaks through one that is nearly 0. */
  settle(fixings: Fixings, budget?: Budget): Settled | null {
    const solution = this.lp.solve(fixings, budget);
    const plan = solution && this.offer(solution.values);
    return solution && plan && { solution, plan };
  }

  get details(): SolveDetails {
    const { name, program, switches } = this.model;
    return {
      model: name,
      variables: program.columns.length,
      binaries: switches.length,
      constraints: program.rows.length,
      iterations: this.effort.iterations + this.lp.iterations,
      nodes: this.effort.nodes,
    };
  }

  dispose(): void {
    this.lp.dispose();
  }
}
