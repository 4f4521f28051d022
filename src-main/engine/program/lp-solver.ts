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

/** A program's linear relaxation. It keeps its basis, so a solve after a small change is quick. */
export class LpSolver {
  iterations = 0;
  outcome: Outcome = "stopped";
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

  /** Whole-number columns that `fixings` does not hold at one value may take fractions. */
  solve(fixings: Fixings, budget?: Budget): LpSolution | null {
    const [model, program, indices] = [this.#model, this.#program, this.#wholeColumns];
    if (indices.length > 0)
      model.changeColsBounds(
        { kind: "set", indices },
        Float64Array.from(indices, (column) => rangeOf(program, fixings, column)[0]),
        Float64Array.from(indices, (column) => rangeOf(program, fixings, column)[1]),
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

  addRows({ rowLower, rowUpper, starts, indices, values }: ScaledRows): void {
    const [numRows, numCols] = [rowLower.length, this.#program.cost.length];
    const matrix = { format: "csr" as const, numRows, numCols, starts, indices, values };
    this.#model.addRows({ lower: rowLower, upper: rowUpper, matrix });
  }

  dispose(): void {
    this.#model.dispose();
  }
}
