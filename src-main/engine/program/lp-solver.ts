import type { Budget } from "../budget.ts";
import { createModel, runLp, type HighsModel, type Outcome } from "./highs.ts";
import type { ScaledProgram, ScaledRows } from "./scaling.ts";

/** Whole-number columns, each held at one value or within a range. */
export type Fixings = ReadonlyMap<number, number | Range>;
export type Range = readonly [lower: number, upper: number];

export function rangeOf(program: ScaledProgram, fixings: Fixings, column: number): Range {
  const held = fixings.get(column) ?? [program.lower[column] ?? 0, program.upper[column] ?? 0];
  return typeof held === "number" ? [held, held] : held;
}

export interface LpSolution {
  objective: number;
  values: Float64Array;
  /** In the solver's units: only good for telling zero from not zero. */
  reducedCosts: Float64Array;
  rowDuals: Float64Array;
}

export function unscaled(program: ScaledProgram, values: Float64Array): Float64Array {
  return values.map((value, column) => value * (program.columnUnits[column] ?? 1));
}

/** The solver takes no infinite option, and reads this as none. */
const NO_CUTOFF = 1e30;
/** Starting a solve takes as long as this many simplex steps. */
const STEPS_TO_START = 8;
const NO_STEP_LIMIT = 2 ** 31 - 1;

/** A program's linear relaxation. It keeps its basis, so a solve after a small change is quick. */
export class LpSolver {
  iterations = 0;
  /** In line with the time that it has taken, and the same on every run. */
  work = 0;
  /** It is `dearer` where the last solve passed its cutoff. */
  outcome: Outcome | "dearer" = "stopped";
  readonly #program: ScaledProgram;
  readonly #model: HighsModel;
  readonly #wholeColumns: Int32Array;

  constructor(program: ScaledProgram) {
    this.#program = program;
    this.#model = createModel(program, "lp");
    this.#wholeColumns = Int32Array.from(program.integrality.keys()).filter(
      (column) => program.integrality[column] === 1,
    );
  }

  /** Whole-number columns that `fixings` does not hold at one value may take fractions. It may give up as soon as the objective is sure to pass `cutoff`. */
  solve(fixings: Fixings, budget?: Budget, cutoff = Infinity): LpSolution | null {
    const [model, program] = [this.#model, this.#program];
    this.#hold(fixings);
    model.options.set({ objective_bound: Math.min(cutoff / program.costUnit, NO_CUTOFF) });
    const { outcome, iterations, isCutOff } = runLp(model, budget);
    this.outcome = isCutOff ? "dearer" : outcome;
    this.#record(iterations);
    if (this.outcome !== "optimal") return null;
    const none = new Float64Array();
    const { colValue, colDual, rowDual } =
      program.cost.length > 0
        ? model.getSolution()
        : { colValue: none, colDual: none, rowDual: none };
    const objective = colValue.length > 0 ? model.getObjectiveValue() : program.offset;
    return {
      objective: objective * program.costUnit,
      values: unscaled(program, colValue),
      reducedCosts: colDual,
      rowDuals: rowDual,
    };
  }

  /** About the objective, from a few steps of the dual simplex method. It proves nothing. */
  estimate(fixings: Fixings, steps: number): number {
    const model = this.#model;
    this.#hold(fixings);
    model.options.set({ simplex_iteration_limit: steps });
    const { outcome, iterations } = runLp(model);
    model.options.set({ simplex_iteration_limit: NO_STEP_LIMIT });
    this.#record(iterations);
    return outcome === "infeasible" ? Infinity : model.getObjectiveValue() * this.#program.costUnit;
  }

  #record(iterations: number): void {
    this.iterations += iterations;
    this.work += (iterations + STEPS_TO_START) * this.#program.cost.length;
  }

  #hold(fixings: Fixings): void {
    const [program, indices] = [this.#program, this.#wholeColumns];
    if (indices.length === 0) return;
    const [lower, upper] = [new Float64Array(indices.length), new Float64Array(indices.length)];
    indices.forEach((column, at) => ([lower[at], upper[at]] = rangeOf(program, fixings, column)));
    this.#model.changeColsBounds({ kind: "set", indices }, lower, upper);
  }

  addRows({ rowLower, rowUpper, starts, indices, values }: ScaledRows): void {
    const [numRows, numCols] = [rowLower.length, this.#program.cost.length];
    const matrix = { format: "csr" as const, numRows, numCols, starts, indices, values };
    this.#model.addRows({ lower: rowLower, upper: rowUpper, matrix });
  }

  deleteRows(rows: number[]): void {
    if (rows.length > 0) this.#model.deleteRows({ kind: "set", indices: Int32Array.from(rows) });
  }

  dispose(): void {
    this.#model.dispose();
  }
}
