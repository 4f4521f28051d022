import { Budget } from "../budget.ts";
import type { Expression } from "../program/expression.ts";
import { createModel, runLp, type HighsModel, type Outcome } from "../program/highs.ts";
import { unscaled } from "../program/lp-solver.ts";
import type { ScaledProgram } from "../program/scaling.ts";

const OBJECTIVE_SIZE = 2 ** 20;
const SLICE_SECONDS = 0.5;
/** Each run takes a dozen steps, too few to repay presolve or exact edge weights. */
const SHORT_RUNS = { presolve: "off", simplex_dual_edge_weight_strategy: 1 };

/** The plans whose whole-number columns lie within these bounds, in the order of `RegionLp.wholes`. */
export interface Region {
  lower: Float64Array;
  upper: Float64Array;
  /** Smaller regions that hold all of its plans that matter. */
  parts?: Region[];
}

export interface RegionSolution {
  objective: number;
  values: Float64Array;
  /** Of the whole-number columns: their values, and what one more adds to the objective. */
  wholes: Float64Array;
  slopes: Float64Array;
}

export type Solved = RegionSolution | "infeasible" | "stopped";

/** One LP that keeps its basis while its objective, its region and its limits change. */
export class RegionLp {
  solves = 0;
  readonly wholes: Int32Array;
  /** As it now stands, but for the region. */
  program: ScaledProgram;
  readonly #model: HighsModel;

  constructor(program: ScaledProgram) {
    this.program = { ...program, upper: program.upper.slice() };
    this.#model = createModel(program, "lp", SHORT_RUNS);
    this.wholes = Int32Array.from(program.integrality.keys()).filter(
      (column) => program.integrality[column] === 1,
    );
  }

  get everywhere(): Region {
    const { lower, upper } = this.program;
    const at = (bounds: Float64Array): Float64Array =>
      Float64Array.from(this.wholes, (column) => bounds[column] ?? 0);
    return { lower: at(lower), upper: at(upper) };
  }

  /** `size` is about how large the objective's terms are. */
  minimise({ columns, weights, constant }: Expression, size: number): void {
    const { columnUnits } = this.program;
    const costUnit = (size || 1) / OBJECTIVE_SIZE;
    const cost = new Float64Array(columnUnits.length);
    columns.forEach((column, at) => {
      cost[column] =
        (cost[column] ?? 0) + ((weights[at] ?? 0) * (columnUnits[column] ?? 1)) / costUnit;
    });
    this.program = { ...this.program, cost, costUnit, offset: constant / costUnit };
    this.#model.changeColsCost({ kind: "range", from: 0, to: cost.length - 1 }, cost);
    this.#model.changeObjectiveOffset(this.program.offset);
  }

  /** Sets the upper bound of a continuous column. */
  limit(column: number, most: number): void {
    const { lower, upper, columnUnits } = this.program;
    upper[column] = most / (columnUnits[column] ?? 1);
    this.#model.changeColsBounds(
      { kind: "range", from: column, to: column },
      [lower[column] ?? 0],
      [upper[column]],
    );
  }

  solve({ lower, upper }: Region, budget = new Budget()): Solved {
    const [model, indices] = [this.#model, this.wholes];
    if (indices.length > 0) model.changeColsBounds({ kind: "set", indices }, lower, upper);
    this.solves++;
    const outcome = this.#run(budget);
    if (outcome !== "optimal") return outcome;
    const { colValue, colDual } = model.getSolution();
    const { costUnit } = this.program;
    const [wholes, slopes] = [new Float64Array(indices.length), new Float64Array(indices.length)];
    indices.forEach((column, at) => {
      wholes[at] = colValue[column] ?? 0;
      slopes[at] = (colDual[column] ?? 0) * costUnit;
    });
    const objective = model.getObjectiveValue() * costUnit;
    return { objective, values: unscaled(this.program, colValue), wholes, slopes };
  }

  /** The program within a region, for the solver's own search. */
  within(region: Region): ScaledProgram {
    const [lower, upper] = [this.program.lower.slice(), this.program.upper.slice()];
    this.wholes.forEach((column, at) => {
      lower[column] = region.lower[at] ?? 0;
      upper[column] = region.upper[at] ?? 0;
    });
    return { ...this.program, lower, upper };
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** The solver cannot be told to stop an LP, so a long one runs in slices. */
  #run(budget: Budget): Outcome {
    while (!budget.isSpent) {
      const slice = budget.part(SLICE_SECONDS);
      const { outcome } = runLp(this.#model, slice);
      if (outcome !== "stopped" || !slice.isSpent) return outcome;
    }
    return "stopped";
  }
}
