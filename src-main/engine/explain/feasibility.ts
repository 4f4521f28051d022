import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case, DemandRow } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { buildModel } from "../model/build.ts";
import { LpSolver } from "../program/lp-solver.ts";
import { solveMip } from "../program/mip-solver.ts";
import { scale } from "../program/scaling.ts";
import type { Loosening } from "./requirement.ts";

export type { Loosening };

export class OutOfTime extends Error {}

const demandKey = (row: DemandRow): string => keyOf(row.plant, row.product, row.period);

/**
 * Whether the case, or the part that `cut` leaves of it, has a plan once some requirements are
 * loosened. A loosened demand may still be met in full.
 */
export function isFeasible(
  data: Case,
  loosening: Loosening,
  budget: Budget,
  cut = (whole: Case): Case => whole,
): boolean {
  if (budget.isSpent) throw new OutOfTime();
  const patches = new Map<object, object>();
  const leastMade = new Map<string, number>();
  for (const [{ kind, row, cellsAt }, value] of loosening) {
    if (kind === "demand") leastMade.set(demandKey(row as DemandRow), value);
    else patches.set(row, { ...patches.get(row), ...cellsAt(value) });
  }
  const patched = <Row extends object>(row: Row): Row =>
    patches.has(row) ? { ...row, ...patches.get(row) } : row;
  const loosened: Case = {
    ...data,
    options: patched(data.options),
    rules: data.rules.map(patched),
    suppliers: data.suppliers.map(patched),
    offers: data.offers.map(patched),
    stock: data.stock.map(patched),
    // They make a plan cheaper, and never possible.
    discounts: [],
    deals: [],
  };
  const { program, switches } = buildModel(indexOf(lowered(cut(loosened))), {
    leastMade: (row) => leastMade.get(demandKey(row)) ?? row.quantity,
  });
  if (program.contradictory) return false;
  const scaled = scale(program, 0);
  scaled.cost.fill(0);

  const lp = new LpSolver(scaled);
  try {
    if (!lp.solve(new Map(), budget)) {
      if (lp.outcome === "stopped") throw new OutOfTime();
      return false;
    }
    if (switches.length === 0) return true;
    // A remedy must hold with whole binaries, so the default tolerance is too forgiving here.
    const options = { mip_feasibility_tolerance: 1e-8 };
    const { outcome, values } = solveMip(scaled, { gap: 0, budget, options });
    if (!values && outcome === "stopped") throw new OutOfTime();
    return values !== null;
  } finally {
    lp.dispose();
  }
}
