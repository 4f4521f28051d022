import { DEFAULT_SETTINGS, type PlanResult } from "#shared/result.ts";

const ROUNDING = 1e-9;

export function isProved(cost: number, bound: number): boolean {
  return cost - bound <= (DEFAULT_SETTINGS.gap + ROUNDING) * cost;
}

/** Whatever gap a solve was given, its figure counts as proved only within the usual one. */
export function judged(result: PlanResult): PlanResult {
  return { ...result, status: isProved(result.cost, result.bound) ? "optimal" : "feasible" };
}
