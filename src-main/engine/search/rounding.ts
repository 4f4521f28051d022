import type { CaseIndex } from "#shared/case/case-index.ts";
import { groupBy, keyOf, required } from "#shared/collections.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Budget } from "../budget.ts";
import { readPlan } from "../model/read-plan.ts";
import type { Switch } from "../model/types.ts";
import { rangeOf, type Fixings, type LpSolution } from "../program/lp-solver.ts";
import type { Workbench } from "./workbench.ts";

/** Closer than this to a whole number is the LP's noise. */
const NOISE = 1e-7;
/** While fractions × columns × periods is more, a step rounds a part at once, or for a first plan all. */
const MUCH_WORK = 250_000;
const PART_A_STEP = 0.25;

interface Point {
  fixings: Fixings;
  solution: LpSolution;
}

/** How far a column is above the whole number below it. 0 if it is whole. */
export function fractionOf(values: Float64Array, column: number): number {
  const fraction = (values[column] ?? 0) % 1;
  return fraction > NOISE && fraction < 1 - NOISE ? fraction : 0;
}

/**
 * A plan from the continuous one with these tiers. It rounds the lots and orders that are nearest
 * to the next whole number, and lets the LP mend the rest, until none is left.
 */
export function roundOff(bench: Workbench, tiers: Fixings, budget: Budget): void {
  const { model, incumbent, index } = bench;
  let point = pointAt(bench, tiers, budget);
  while (point && point.solution.objective < incumbent.cost) {
    const { values } = point.solution;
    const fraction = ({ column }: Switch): number => fractionOf(values, column);
    const open = model.switches
      .filter((each) => fraction(each) > 0)
      .sort((a, b) => turnOf(index, a) - turnOf(index, b) || fraction(b) - fraction(a));
    // One rounding changes the others of its kind, so a step takes only the first of each.
    const firsts = [...groupBy(open, kindOf).values()].map((own) => required(own[0]));
    const work = open.length * model.program.columns.length * index.periods.length;
    const part = incumbent.plan ? PART_A_STEP : 1;
    const atOnce = work > MUCH_WORK ? Math.ceil(part * open.length) : 1;
    point = open.length > 0 ? stepFrom(bench, point, firsts.slice(0, atOnce), budget) : null;
    // At a dead end, all that is left is rounded up at once.
    if (!point) bench.settle(bench.switchesFor(readPlan(model, values, NOISE)), budget);
  }
}

/** Orders first. Stock passes a rounding on, so lots go by period. The rule on surplus only follows. */
function turnOf(index: CaseIndex, { isCount, place, supplier }: Switch): number {
  if (supplier === undefined) return index.periods.length;
  return isCount ? index.positionOf(place?.period) : -1;
}

function kindOf({ place, supplier }: Switch): string {
  return keyOf(place?.plant, place?.ingredient ?? supplier);
}

function pointAt({ lp }: Workbench, fixings: Fixings, budget: Budget): Point | null {
  const solution = lp.solve(fixings, budget);
  return solution && { fixings, solution };
}

/** Rounds several up, or each half in turn where that leaves no plan. A single one goes the cheaper way. */
function stepFrom(bench: Workbench, from: Point, switches: Switch[], budget: Budget): Point | null {
  const rounded = (isUp: boolean): Point | null => {
    const fixings = new Map(from.fixings);
    for (const { column } of switches) {
      const [lower, upper] = rangeOf(bench.scaled, fixings, column);
      const value = from.solution.values[column] ?? 0;
      fixings.set(column, isUp ? [Math.ceil(value), upper] : [lower, Math.floor(value)]);
    }
    return pointAt(bench, fixings, budget);
  };
  if (budget.isSpent) return null;
  const up = rounded(true);
  if (switches.length > 1) {
    if (up) return up;
    const half = Math.ceil(switches.length / 2);
    const next = stepFrom(bench, from, switches.slice(0, half), budget);
    const rest = switches
      .slice(half)
      .filter(({ column }) => next && fractionOf(next.solution.values, column) > 0);
    return next && rest.length > 0 ? stepFrom(bench, next, rest, budget) : next;
  }
  const down = rounded(false);
  return down && (!up || isCheaper(down.solution.objective, up.solution.objective)) ? down : up;
}
