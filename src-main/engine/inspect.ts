import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { addTo } from "#shared/collections.ts";
import type { Formulation } from "#shared/result.ts";
import { Budget } from "./budget.ts";
import { modelFor } from "./formulations.ts";
import { typicalCost } from "./model/typical-cost.ts";
import { createModel, loadSolver } from "./program/highs.ts";
import { LpSolver } from "./program/lp-solver.ts";
import { scale } from "./program/scaling.ts";

export interface ModelFacts {
  variables: number;
  binaries: number;
  constraints: number;
  /** The optimum with fractional binaries allowed: `null` if there is none, or time ran out. */
  lpBound: number | null;
}

export async function inspectModel(
  data: Case,
  formulation: Formulation,
  timeLimit?: number,
): Promise<ModelFacts> {
  await loadSolver();
  const { program, switches } = modelFor(data, formulation);
  const lp = new LpSolver(scale(program, typicalCost(indexOf(data))));
  try {
    const solution = program.contradictory ? null : lp.solve(new Map(), new Budget(timeLimit));
    const [variables, constraints] = [program.columns.length, program.rows.length];
    return {
      variables,
      binaries: switches.length,
      constraints,
      lpBound: solution?.objective ?? null,
    };
  } finally {
    lp.dispose();
  }
}

/** In the case's own units. Names are a family and a count, such as `c26_3`, and hold no user's text. */
export async function exportModel(
  data: Case,
  formulation: Formulation,
  format: "lp" | "mps",
): Promise<Uint8Array> {
  await loadSolver();
  const { program } = modelFor(data, formulation);
  // Rows that failed with no columns were left out, and the file must have no solution either.
  if (program.contradictory) program.atLeast("no_plan", program.variable("nothing", 1), 2);
  const numbered = (items: { label: string }[]): string[] => {
    const counts = new Map<string, number>();
    return items.map(({ label }) => {
      addTo(counts, label, 1);
      return `${label}_${counts.get(label)}`;
    });
  };
  const model = createModel(scale(program, 1, true), "mip");
  try {
    numbered(program.columns).forEach((name, at) => model.passColName(at, name));
    numbered(program.rows).forEach((name, at) => model.passRowName(at, name));
    return format === "mps"
      ? model.exportModel("mps")
      : new TextEncoder().encode(model.exportModel("lp"));
  } finally {
    model.dispose();
  }
}
