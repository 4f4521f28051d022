import { expect } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS, type Result } from "#shared/result.ts";
import type { SolveRequest } from "../request.ts";
import { solve } from "../solve.ts";

export function caseOf(tables: object): Case {
  const checked = checkCase(tables);
  if (!checked.case) throw new Error(JSON.stringify(checked.problems));
  return checked.case;
}

export function solved(data: Case, more: Partial<SolveRequest> = {}): Promise<Result> {
  return solve({ case: data, settings: DEFAULT_SETTINGS, ...more });
}

export function expectSameCost(cost: number | null, expected: number | null): void {
  if (cost === null || expected === null) expect(cost).toBe(expected);
  else expect(Math.abs(cost - expected)).toBeLessThanOrEqual(2e-6 * Math.abs(expected) + 1e-9);
}

/** What each supplier sells in all. */
export function quantities(result: Result): Record<string, number> {
  return Object.fromEntries(result.suppliers.map(({ supplier, quantity }) => [supplier, quantity]));
}
