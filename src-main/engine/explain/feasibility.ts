import { indexOf } from "#shared/case/case-index.ts";
import type { Case, DemandRow } from "#shared/case/types.ts";
import { keyOf } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { buildModel } from "../model/build.ts";
import { LpSolver } from "../program/lp-solver.ts";
import { solveMip } from "../program/mip-solver.ts";
import { scale } from "../program/scaling.ts";
import type { Requirement } from "./requirements.ts";

/** Requirements with the values that they take for one question. The others keep their own. */
export type Loosening = ReadonlyMap<Requirement, number>;

export class OutOfTime extends Error {}

const demandKey = (row: DemandRow): string => keyOf(row.plant, row.product);

/** Whether the case has a plan once some requirements are loosened. A loosened demand may still be met in full. */
export function isFeasible(data: Case, loosening: Loosening, budget: Budget): boolean {
  if (budget.isSpent) throw new OutOfTime();
  const patches = new Map<object, object>();
  const leastMade = new Map<string, number>();
  for (const [{ kind, row, side }, value] of loosening) {
    if (kind === "demand") leastMade.set(demandKey(row as DemandRow), value);
    const field = kind === "rule" ? side : kind === "minimum" ? "minQuantity" : "capacity";
    patches.set(row, { ...patches.get(row), [field]: value < Infinity ? value : undefined });
  }
  const patched = <Row extends object>(rows: Row[]): Row[] =>
    rows.map((row) => (patches.has(row) ? { ...row, ...patches.get(row) } : row));
  const loosened: Case = {
    ...data,
    rules: patched(data.rules),
    suppliers: patched(data.suppliers),
    offers: patched(data.offers),
  };
  const { program, switches } = buildModel(indexOf(loosened), {
    leastMade: (row) => leastMade.get(demandKey(row)) ?? row.quantity,
    withoutDiscounts: true,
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
