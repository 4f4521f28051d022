import type { Change } from "./changes/change.ts";
import type { PricedPlan } from "./pricing/types.ts";

export const FORMULATIONS = ["auto", "single", "mp1", "mp2", "mp3"] as const;
export type Formulation = (typeof FORMULATIONS)[number];

export interface SolverSettings {
  /** A plan is `optimal` when no plan can be cheaper by more than this fraction of its cost. */
  gap: number;
  /** Seconds. Without one, the solve runs until it is proved or stopped. */
  timeLimit?: number;
  formulation: Formulation;
}

export const DEFAULT_SETTINGS: SolverSettings = { gap: 1e-6, formulation: "auto" };

/** Solver words, shown only under "Details" and in the model lab. */
export interface SolveDetails {
  model: string;
  variables: number;
  binaries: number;
  constraints: number;
  iterations: number;
  nodes: number;
}

export interface PlanResult extends PricedPlan {
  status: "optimal" | "feasible";
  /** No plan costs less. */
  bound: number;
  seconds: number;
  reasons: string[];
  details: SolveDetails;
}

/** Requirements that cannot all hold. Without any one of them, the others can. */
export interface Conflict {
  summary: string;
  requirements: string[];
}

/** A least loosening after which the case has a plan. */
export interface Remedy {
  sentence: string;
  changes: Change[];
}

export interface NoPlanResult {
  /** `unknown`: the solve stopped before it found a plan or proved that there is none. */
  status: "infeasible" | "unknown";
  cost: null;
  bound: null;
  seconds: number;
  production: [];
  purchases: [];
  suppliers: [];
  /** The conflicts and remedies as sentences, or why the solve stopped. */
  reasons: string[];
  conflicts: Conflict[];
  remedies: Remedy[];
}

export type Result = PlanResult | NoPlanResult;

export function hasPlan(result: Result): result is PlanResult {
  return result.cost !== null;
}

export function noPlan(
  status: NoPlanResult["status"],
  reasons: string[],
  seconds = 0,
): NoPlanResult {
  return {
    status,
    cost: null,
    bound: null,
    seconds,
    production: [],
    purchases: [],
    suppliers: [],
    reasons,
    conflicts: [],
    remedies: [],
  };
}

/** How a long solve stands. */
export interface SolveProgress {
  seconds: number;
  /** The cost of the best plan so far, or `null` before the first. */
  cost: number | null;
  bound: number;
  /** Sent when the best plan has changed since the last report. */
  plan?: PricedPlan;
}

/** A figure and the range that it is proved to lie in. `low` and `high` equal it when `proved`. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
  proved: boolean;
  /** The search has no bound yet, so `high` rests only on no plan costing less than nothing. */
  openEnded?: true;
}

type Costed = Pick<PlanResult, "status" | "cost" | "bound">;

/** How much less `to` costs than `from`. */
export function savingBetween(from: Costed, to: Costed): Estimate {
  const difference = from.cost - to.cost;
  const value = Math.abs(difference) <= 1e-12 * from.cost ? 0 : difference;
  const proved = from.status === "optimal" && to.status === "optimal";
  if (proved) return { value, low: value, high: value, proved };
  const range = { value, low: from.bound - to.cost, high: from.cost - to.bound, proved };
  return to.bound <= 0 && to.cost > 0 ? { ...range, openEnded: true } : range;
}
