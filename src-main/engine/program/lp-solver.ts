import type { Budget } from "../budget.ts";
import { createModel, runLp, type HighsModel, type Outcome } from "./highs.ts";
import type { ScaledProgram } from "./scaling.ts";

/** Binary columns held at 0 or 1. */
export type Fixings = ReadonlyMap<number, number>;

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

/** A program's linear relaxation. It keeps its basis, so a solve after a small change is quick. */
export class LpSolver {
  iterations = 0;
  outcome: Outcome = "stopped";
  readonly #program: ScaledProgram;
  readonly #model: HighsModel;
  readonly #binaries: Int32Array;

  constructor(program: ScaledProgram) {
    this.#program = program;
    this.#model = createModel(program, "lp");
    this.#binaries = Int32Array.from(program.integrality.keys()).filter(
      (column) => program.integrality[column] === 1,
    );
  }

  /** Binaries that `fixings` leaves out may take any value from 0 to 1. */
  solve(fixings: Fixings, budget?: Budget): LpSolution | null {
    const [model, program, indices] = [this.#model, this.#program, this.#binaries];
    if (indices.length > 0)
      model.changeColsBounds(
        { kind: "set", indices },
        Float64Array.from(indices, (column) => fixings.get(column) ?? 0),
        Float64Array.from(indices, (column) => fixings.get(column) ?? 1),
      );
    const { outcome, iterations } = runLp(model, budget);
    this.outcome = outcome;
    this.iterations += iterations;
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

  dispose(): void {
    this.#model.dispose();
  }
}
