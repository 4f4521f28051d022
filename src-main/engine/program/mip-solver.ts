import type { Budget } from "../budget.ts";
import { CALLBACK, createModel, hasSolution, outcomeOf, timeLimitOf } from "./highs.ts";
import type { HighsOptions, Outcome } from "./highs.ts";
import { rangeOf, unscaled, type Fixings } from "./lp-solver.ts";
import type { ScaledProgram } from "./scaling.ts";

export interface MipRequest {
  gap: number;
  budget: Budget;
  options: HighsOptions;
  fixings?: Fixings;
  /** A solution to improve on. */
  start?: Float64Array;
  onSolution?(values: Float64Array): void;
  onBound?(bound: number): void;
}

export interface MipResult {
  outcome: Outcome;
  values: Float64Array | null;
  /** No solution with these fixings costs less. */
  bound: number;
  iterations: number;
  nodes: number;
}

export function solveMip(program: ScaledProgram, request: MipRequest): MipResult {
  const { gap, budget, options, fixings = new Map(), start } = request;
  const [lower, upper] = [program.lower.slice(), program.upper.slice()];
  for (const column of fixings.keys())
    [lower[column], upper[column]] = rangeOf(program, fixings, column);
  const model = createModel({ ...program, lower, upper }, "mip", {
    mip_rel_gap: gap,
    ...timeLimitOf(budget),
    ...options,
  });
  try {
    if (start)
      model.setSolution({
        colValue: start.map((value, column) => value / (program.columnUnits[column] ?? 1)),
      });
    const { modelStatus } = model.run({
      [CALLBACK.improvingSolution]: ({ data }) => {
        if (data.mip_solution) request.onSolution?.(unscaled(program, data.mip_solution));
      },
      [CALLBACK.mipInterrupt]: (event) => {
        request.onBound?.((event.data.mip_dual_bound ?? -Infinity) * program.costUnit);
        if (budget.isSpent) event.interrupt();
      },
    });
    const outcome = outcomeOf(modelStatus);
    const bound = Number(model.info.get("mip_dual_bound")) * program.costUnit;
    const count = (name: string): number => Math.max(0, Number(model.info.get(name)));
    return {
      outcome,
      values: hasSolution(model) ? unscaled(program, model.getSolution().colValue) : null,
      bound: outcome === "infeasible" ? Infinity : Number.isFinite(bound) ? bound : -Infinity,
      iterations: count("simplex_iteration_count"),
      nodes: count("mip_node_count"),
    };
  } finally {
    model.dispose();
  }
}
