import type { Budget } from "../budget.ts";
import type { PlanModel, Switch } from "../model/types.ts";
import type { HighsOptions } from "../program/highs.ts";
import { rangeOf, type Fixings, type Range } from "../program/lp-solver.ts";
import { solveMip, type MipResult } from "../program/mip-solver.ts";
import type { Found, Search } from "./search.ts";
import { Workbench } from "./workbench.ts";

/** On this problem these heuristics and restarts cost more time than they save. */
export const LEAN_OPTIONS: HighsOptions = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
};

export interface ProofSettings {
  gap: number;
  budget: Budget;
  options: HighsOptions;
  start?: Float64Array;
}

/**
 * Solves the model, and returns a bound on every plan with these fixings: `Infinity` if there is
 * none. The solver takes a binary at 0.999999 for 1, and can reach a tier that way that no plan
 * reaches. When the priced plan then misses the bound, both sides of that value are solved apart.
 */
export function prove(
  bench: Workbench,
  settings: ProofSettings,
  fixings: Fixings = new Map(),
): number {
  const { gap, budget } = settings;
  const isFixed = ({ column }: Switch): boolean => {
    const [lower, upper] = rangeOf(bench.scaled, fixings, column);
    return lower === upper;
  };
  if (bench.model.switches.every(isFixed)) {
    const settled = bench.settle(fixings, budget);
    return (
      settled?.solution.objective ?? (bench.lp.outcome === "infeasible" ? Infinity : -Infinity)
    );
  }
  let result = run(bench, settings, fixings);
  if (result.outcome === "infeasible")
    result = run(
      bench,
      { ...settings, options: { ...settings.options, presolve: "off" } },
      fixings,
    );
  const { outcome, values, bound } = result;
  if (!values) return bound;
  if (!bench.settle(bench.switchesAt(values))) bench.offer(values);
  if (outcome !== "optimal" || bench.incumbent.isWithin(gap, bound)) return bound;

  const leak = leakiest(bench, fixings, values);
  if (!leak) return bound;
  const branches = leak.sides.map((side) =>
    prove(bench, { ...settings, start: undefined }, new Map([...fixings, [leak.column, side]])),
  );
  return Math.max(bound, Math.min(...branches));
}

/** Hands a model to the solver as it is, with no start and no search of our own. */
export function proveUnaided(model: PlanModel, search: Search, options: HighsOptions): Found {
  const { index, incumbent, gap, budget } = search;
  const bench = new Workbench(index, model, incumbent);
  try {
    const bound = model.program.contradictory ? Infinity : prove(bench, { gap, budget, options });
    if (bound < Infinity) incumbent.raiseBound(bound);
    return { details: bench.details, isInfeasible: bound === Infinity };
  } finally {
    bench.dispose();
  }
}

function run(bench: Workbench, settings: ProofSettings, fixings: Fixings): MipResult {
  const { budget, gap } = settings;
  const result = solveMip(bench.scaled, {
    ...settings,
    // The priced cost may differ from the objective in its last digits, and must still be in the gap.
    gap: gap * 0.999,
    fixings,
    onSolution: (values) => {
      // A quick solve is over before anybody could look at its progress.
      if (budget.secondsUsed > 0.2) bench.offer(values);
    },
    onBound: (bound) =>
      bench.incumbent.raiseBound(fixings.size === 0 && bound < Infinity ? bound : -Infinity),
  });
  bench.effort.iterations += result.iterations;
  bench.effort.nodes += result.nodes;
  return result;
}

/** The whole-number column that is furthest from one, with the two ranges that leave its value out. */
function leakiest(
  { model, scaled }: Workbench,
  fixings: Fixings,
  values: Float64Array,
): { column: number; sides: Range[] } | undefined {
  let worst: ReturnType<typeof leakiest>;
  let worstLeak = 0;
  for (const { column } of model.switches) {
    const value = values[column] ?? 0;
    const leak = Math.abs(value - Math.round(value));
    const [lower, upper] = rangeOf(scaled, fixings, column);
    if (leak <= worstLeak || lower === upper) continue;
    const below = Math.max(lower, Math.min(upper - 1, Math.floor(value)));
    worstLeak = leak;
    worst = {
      column,
      sides: [
        [lower, below],
        [below + 1, upper],
      ],
    };
  }
  return worst;
}
