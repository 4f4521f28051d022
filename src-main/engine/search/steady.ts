import { addTo, groupBy, keyOf } from "#shared/collections.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { buildModel } from "../model/build.ts";
import { lineKey } from "../model/read-plan.ts";
import { Expression, total } from "../program/expression.ts";
import { LpSolver, type Fixings, type LpSolution } from "../program/lp-solver.ts";
import { Program } from "../program/program.ts";
import { scale } from "../program/scaling.ts";
import type { Search } from "./search.ts";
import { Workbench } from "./workbench.ts";

const MOST_REVERSALS = 30;
/** In the solver's units. A smaller dual value is noise. */
const ZERO_DUAL = 1e-7;

/** Among the plans that cost as little as `best`, one as close to `near` as is quickly found. */
export function steadied(
  { index, incumbent, budget }: Search,
  best: PricedPlan,
  near: Plan,
): PricedPlan {
  const bench = new Workbench(index, buildModel(index, { compact: true }), incumbent);
  try {
    const fixings = withTiesUndone(bench, best, near, budget);
    const optimum = bench.lp.solve(fixings, budget);
    const values = optimum && nearestOnFace(bench, fixings, optimum, near, budget);
    const plan = values && bench.offer(values);
    return plan && !isCheaper(best.cost, plan.cost) ? plan : best;
  } finally {
    bench.dispose();
  }
}

/** Puts suppliers back on the tiers that they had in `near`, singly or in pairs, where that is free. */
function withTiesUndone(bench: Workbench, best: PricedPlan, near: Plan, budget: Budget): Fixings {
  const before = bench.switchesFor(near);
  let fixings = bench.switchesFor(best);
  const moved = [
    ...groupBy(
      bench.model.switches.filter(({ column }) => before.get(column) !== fixings.get(column)),
      ({ supplier }) => supplier,
    ).values(),
  ].slice(0, MOST_REVERSALS);
  const pairs = moved.flatMap((one, at) => moved.slice(at + 1).map((other) => [...one, ...other]));
  for (const switches of [...moved, ...pairs].slice(0, MOST_REVERSALS)) {
    if (budget.isSpent) break;
    const undone = new Map(fixings);
    for (const { column } of switches) undone.set(column, before.get(column) ?? 0);
    const solution = bench.lp.solve(undone, budget);
    if (solution && !isCheaper(best.cost, solution.objective)) fixings = undone;
  }
  return fixings;
}

/**
 * Every optimum of an LP leaves a column with a reduced cost at its bound, and a row with a dual
 * value tight. Within those limits, this minimises the summed distance from `near`.
 */
function nearestOnFace(
  bench: Workbench,
  fixings: Fixings,
  { values, reducedCosts, rowDuals }: LpSolution,
  near: Plan,
  budget: Budget,
): Float64Array | null {
  const face = new Program();
  const columns = bench.model.program.columns.map(({ label, lower, upper }, at) =>
    fixings.has(at) || Math.abs(reducedCosts[at] ?? 0) > ZERO_DUAL
      ? new Expression(values[at])
      : face.variable(label, upper, lower),
  );
  const onFace = (terms: Pick<Expression, "columns" | "weights">, constant = 0): Expression =>
    terms.columns.reduce(
      (sum, column, at) => sum.add(columns[column] ?? 0, terms.weights[at]),
      new Expression(constant),
    );
  bench.model.program.rows.forEach((row, at) => {
    const activity = onFace(row);
    if (activity.isConstant) return;
    const limit = row.upper < Infinity ? row.upper : row.lower;
    if (row.lower === row.upper || Math.abs(rowDuals[at] ?? 0) > ZERO_DUAL)
      face.equal(row.label, activity, limit);
    else if (row.upper < Infinity) face.atMost(row.label, activity, limit);
    else face.atLeast(row.label, activity, limit);
  });

  for (const { quantity, target } of targetsOf(bench, near)) {
    const moving = onFace(quantity, quantity.constant);
    if (moving.isConstant) continue;
    const most = quantity.constant + reachOf(bench, quantity);
    const [up, down] = [face.variable("up", most), face.variable("down", target)];
    face.equal("distance", moving.minus(up).add(down), target);
    face.addCost(up.plus(down));
  }

  const lp = new LpSolver(scale(face, 0));
  try {
    const nearest = lp.solve(new Map(), budget)?.values;
    return nearest ? Float64Array.from(columns, (column) => column.valueAt(nearest)) : null;
  } finally {
    lp.dispose();
  }
}

function reachOf({ model }: Workbench, { columns, weights }: Expression): number {
  return columns.reduce(
    (most, column, at) => most + (weights[at] ?? 0) * (model.program.columns[column]?.upper ?? 0),
    0,
  );
}

/** Each purchase and each run of the model, with its quantity in `near`. */
function targetsOf({ model }: Workbench, near: Plan): { quantity: Expression; target: number }[] {
  const before = new Map<string, number>();
  const runKey = (run: Omit<Plan["production"][number], "quantity">): string =>
    keyOf(run.plant, run.product, run.recipe, run.period);
  for (const line of near.purchases) addTo(before, lineKey(line, line.spot), line.quantity);
  for (const run of near.production) addTo(before, runKey(run), run.quantity);
  return [
    ...model.lines.map((line) => ({
      key: lineKey(line, line.spot),
      quantity: line.quantity.value,
    })),
    ...[...groupBy(model.runs, runKey)].map(([key, runs]) => ({
      key,
      quantity: total(runs, (run) => run.quantity),
    })),
  ].map(({ key, quantity }) => ({ quantity, target: before.get(key) ?? 0 }));
}
