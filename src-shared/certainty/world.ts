import type { Case } from "../case/types.ts";
import { applyChanges } from "../changes/apply-changes.ts";
import type { Change } from "../changes/change.ts";
import type { Estimate, Result } from "../result.ts";

/** The part of a variant that no negotiation causes. */
export interface WorldPart {
  /** The best plan in the variant's world, with no deal. */
  result: Result;
  /** How much less that costs than the plan that is measured from. It is no saving. */
  effect: Estimate | null;
  /** How much less the variant costs than that: the like-for-like saving. */
  worth: Estimate | null;
}

export function isOfTheWorld(change: Change): boolean {
  if (change.kind === "scalePrices") return change.supplier === undefined;
  return ["scaleDemand", "setDemand", "setExchangeRate"].includes(change.kind);
}

/** Whether two lists of changes describe the same world, so that a difference in cost is a saving. */
export function isSameWorld(one: readonly Change[], other: readonly Change[]): boolean {
  const [a, b] = [one, other].map((changes) => JSON.stringify(changes.filter(isOfTheWorld)));
  return a === b;
}

/**
 * The case after the changes of the world alone: `variant` itself where there is no deal, and
 * `undefined` where the world stays as it is. A change that names only what the deal brings in has
 * no effect without it.
 */
export function worldOf(base: Case, changes: readonly Change[], variant: Case): Case | undefined {
  const own = changes.filter(isOfTheWorld);
  if (own.length === 0) return undefined;
  if (own.length === changes.length) return variant;
  return (
    applyChanges(base, own).case ??
    own.reduce((data, change) => applyChanges(data, [change]).case ?? data, base)
  );
}
