import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { readPlan, switchesFor } from "../model/read-plan.ts";
import type { PlanModel } from "../model/types.ts";
import { typicalCost } from "../model/typical-cost.ts";
import { LpSolver, type Fixings, type LpSolution } from "../program/lp-solver.ts";
import { scale, type ScaledProgram } from "../program/scaling.ts";
import type { Incumbent } from "./incumbent.ts";

/** Each is tried in turn, until the plan passes its check. */
const NOISE_LEVELS = [1e-11, 1e-9, 1e-7, 0];

export interface Settled {
  solution: LpSolution;
  plan: PricedPlan;
}

/** One model of a case with its LP, and the moves between solutions and plans. */
export class Workbench {
  readonly index: CaseIndex;
  readonly model: PlanModel;
  readonly incumbent: Incumbent;
  readonly scaled: ScaledProgram;
  readonly lp: LpSolver;
  readonly effort = { iterations: 0, nodes: 0 };

  constructor(index: CaseIndex, model: PlanModel, incumbent: Incumbent) {
    this.index = index;
    this.model = model;
    this.incumbent = incumbent;
    this.scaled = scale(model.program, typicalCost(index));
    this.lp = new LpSolver(this.scaled);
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
