import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { rivalsByGenerosity } from "#shared/changes/matching.ts";

/**
 * Gives each "match the most generous supplier" the name that this picks today, so that a later
 * edit cannot swap the rival unseen. Where none can be picked, the change stays, to be flagged.
 */
export function pinMatches(
  baseline: () => Case | null,
  inherited: Change[],
  changes: Change[],
): Change[] {
  return changes.map((change, index) => {
    if (change.kind !== "matchSupplier" || change.like !== undefined || change.bestOfAll)
      return change;
    const base = baseline();
    const before = base && applyChanges(base, [...inherited, ...changes.slice(0, index)]).case;
    const like = before && rivalsByGenerosity(before, change.supplier)[0]?.supplier;
    return like ? { ...change, like } : change;
  });
}
