import loadHighs, { type Highs, type Model, type OptionValue } from "highs";
import type { Budget } from "../budget.ts";
import type { ScaledProgram } from "./scaling.ts";

export type HighsModel = Model;
export type HighsOptions = Record<string, OptionValue>;

export const CALLBACK = { improvingSolution: 4, mipInterrupt: 6 } as const;

let runtime: Highs | undefined;
let loading: Promise<void> | undefined;

/** Call once on a thread before anything else here. */
export function loadSolver(): Promise<void> {
  const quiet = (): void => undefined;
  return (loading ??= loadHighs({ print: quiet, printErr: quiet }).then((loaded) => {
    runtime = loaded;
  }));
}

/** The caller disposes of the model. */
export function createModel(
  program: Omit<ScaledProgram, "columnUnits" | "costUnit">,
  kind: "lp" | "mip",
  options: HighsOptions = {},
): HighsModel {
  if (!runtime) throw new Error("The solver is not loaded.");
  const [numCols, numRows] = [program.cost.length, program.rowLower.length];
  const { starts, indices, values } = program;
  const model = runtime.createModel({
    numCols,
    numRows,
    offset: program.offset,
    colCost: program.cost,
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
    ...(kind === "mip" && { integrality: program.integrality }),
  });
  model.options.set({ output_flag: false, ...options });
  return model;
}

/** The solver takes no infinite option. */
export function timeLimitOf(budget?: Budget): HighsOptions {
  return { time_limit: Math.min(budget?.secondsLeft ?? Infinity, 1e9) };
}

export type Outcome = "optimal" | "infeasible" | "stopped";

/** Every column is bounded, so "unbounded or infeasible" means infeasible. */
export function outcomeOf(modelStatus: number): Outcome {
  const [empty, optimal, infeasible, unboundedOrInfeasible] = [6, 7, 8, 9];
  if (modelStatus === optimal || modelStatus === empty) return "optimal";
  return modelStatus === infeasible || modelStatus === unboundedOrInfeasible
    ? "infeasible"
    : "stopped";
}

function attempt(model: HighsModel): number | "failed" {
  try {
    return model.run().modelStatus;
  } catch (error) {
    if (error instanceof Error && error.name === "HighsError") return "failed";
    throw error;
  }
}

/** The simplex method can break down on a badly scaled LP. Then another method tries it afresh. */
export function runLp(
  model: HighsModel,
  budget?: Budget,
): { outcome: Outcome; iterations: number; isCutOff: boolean } {
  model.zeroAllClocks();
  model.options.set(timeLimitOf(budget));
  let status = attempt(model);
  if (status === "failed") {
    model.clearSolver();
    model.options.set({ solver: "ipm" });
    status = attempt(model);
    model.options.set({ solver: "choose" });
  }
  if (status === "failed") return { outcome: "stopped", iterations: 0, isCutOff: false };
  const passedObjectiveBound = 11;
  return {
    outcome: outcomeOf(status),
    iterations: Math.max(0, Number(model.info.get("simplex_iteration_count"))),
    isCutOff: status === passedObjectiveBound,
  };
}

export function hasSolution(model: HighsModel): boolean {
  const feasible = 2;
  return Number(model.info.get("primal_solution_status")) === feasible;
}
