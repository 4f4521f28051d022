import type { Case } from "#shared/case/types.ts";
import { isSameWorld, type WorldPart } from "#shared/certainty/world.ts";
import { foldedChanges } from "#shared/changes/folded.ts";
import { describeChange, type Change } from "#shared/changes/change.ts";
import type { UnpricedLine } from "#shared/comparison/today.ts";
import type { Formatter } from "#shared/format.ts";
import { COST_PARTS as PARTS } from "#shared/pricing/cost-parts.ts";
import type { CostParts, PricedPlan } from "#shared/pricing/types.ts";
import { DEFAULT_SETTINGS, hasPlan, savingBetween } from "#shared/result.ts";
import type { Estimate, Result } from "#shared/result.ts";

/** A plan to report on: a baseline, a variant, or what is bought today. */
export interface Side {
  name: string;
  /** The case with `changes` applied. */
  terms: Case;
  changes: Change[];
  /** Those of `changes` that later ones have not replaced, where that is known. */
  inForce?: Change[];
  /** A solve's result, or a plan that was given and only priced. */
  result: Result | PricedPlan;
  /** Where the side changes the baseline's world. */
  world?: WorldPart;
  /** Why a given plan is not like for like. No saving is measured from or to such a side. */
  cautions?: string[];
  unpriced?: UnpricedLine[];
}

/** For programs written against the first release. The app itself uses `costLines`. */
export const COST_PARTS = (Object.keys(PARTS) as (keyof CostParts)[]).map(
  (part): [label: string, amount: (parts: CostParts) => number] => [
    PARTS[part].label,
    (parts) => PARTS[part].sign * parts[part] || 0,
  ],
);

export const VOLUME_NOTE =
  "Volume is what a supplier sells before discount, spot included. Shares are of volume.";

export function isSolved(result: Side["result"]): result is Result {
  return "status" in result;
}

export function planOf({ result }: Side): PricedPlan | null {
  return !isSolved(result) || hasPlan(result) ? result : null;
}

/** The least that the side can cost, where that is in doubt. A reader cannot know of a loose gap, so it proves nothing here. */
export function openBound({ result }: Side): number | null {
  if (!isSolved(result) || !hasPlan(result)) return null;
  const isTight = result.cost - result.bound <= 2 * DEFAULT_SETTINGS.gap * Math.max(1, result.cost);
  return result.status === "optimal" && isTight ? null : result.bound;
}

export function statusOf(side: Side): string {
  if (!isSolved(side.result))
    return side.cautions?.length ? "Not like for like" : "Priced as given";
  if (side.result.status === "infeasible") return "No plan exists";
  if (side.result.status === "unknown") return "No plan found";
  return openBound(side) === null ? "Proved best" : "Not proved best";
}

/** How much less `to` costs than `from`, or `null` where either has no plan or is not like for like. */
export function savingOf(from: Side, to: Side): Estimate | null {
  if (from.cautions?.length || to.cautions?.length) return null;
  if (!isSameWorld(from.changes, to.changes)) return null;
  const [before, after] = [from, to].map((side) => {
    const [plan, bound] = [planOf(side), openBound(side)];
    const status = bound === null ? ("optimal" as const) : ("feasible" as const);
    return plan && { status, cost: plan.cost, bound: bound ?? plan.cost };
  });
  return before && after ? savingBetween(before, after) : null;
}

/** What a reader must know before quoting the side's figures. */
export function cautionsOf(side: Side, format: Formatter): string[] {
  const [plan, bound] = [planOf(side), openBound(side)];
  if (!plan) return [`${statusOf(side)}.`, ...(isSolved(side.result) ? side.result.reasons : [])];
  if (side.cautions?.length)
    return ["Not like for like, so no saving is measured from or to it.", ...side.cautions];
  if (bound === null) return [];
  return [`Not proved best: another plan may cost up to ${format.money(plan.cost - bound)} less.`];
}

export function changeSentences(
  { terms, changes, inForce = changes }: Side,
  format: Formatter,
): string[] {
  return foldedChanges(inForce, terms).map((change) => `• ${describeChange(change, format)}.`);
}
