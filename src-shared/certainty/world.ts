import type { Case } from "../case/types.ts";
import { applyChanges, type Applied } from "../changes/apply-changes.ts";
import { isOfTheWorld, type Change } from "../changes/change.ts";
import { isSameJson } from "../collections.ts";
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

/** Whether two lists of changes describe the same world, so that a difference in cost is a saving. */
export function isSameWorld(one: readonly Change[], other: readonly Change[]): boolean {
  return isSameJson(one.filter(isOfTheWorld), other.filter(isOfTheWorld));
}

/**
 * The case after the changes of the world alone: `variant` itself where there is no deal, and
 * `undefined` where the world stays as it is.
 */
export function worldOf(base: Case, changes: readonly Change[], variant: Case): Case | undefined {
  const own = changes.filter(isOfTheWorld);
  if (own.length === 0) return undefined;
  if (own.length === changes.length) return variant;
  return asFarAsTheyFit(base, own);
}

/** A change of the world that names only what a deal brings in has no effect without the deal. */
export function asFarAsTheyFit(base: Case, changes: readonly Change[]): Case {
  return (
    applyChanges(base, changes).case ??
    changes.reduce((data, change) => applyChanges(data, [change]).case ?? data, base)
  );
}

/** The case in a world. A change that is part of a deal is a fault. */
export function inWorld(data: Case, changes: readonly Change[]): Applied {
  const message =
    "This changes the deal. A world changes only demand, exchange rates, or the prices of all suppliers.";
  const faults = changes.flatMap((change, index) =>
    isOfTheWorld(change) ? [] : { index, message },
  );
  return faults.length > 0 ? { case: null, faults } : applyChanges(data, changes);
}
