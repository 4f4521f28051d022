import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges, type Applied } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { editChanges } from "#renderer/state/edits.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { isSameSchedule, scheduleIn } from "./schedule-in.ts";
import { withChange } from "./change-list.ts";
import { variantName } from "./variant-name.ts";

/** The terms that a new change starts from. The baseline stands in while a change is faulty. */
export function currentCase(): Case {
  return required(scenario.case ?? scenario.baseline);
}

function withOwnChanges(own: Change[]): Applied {
  const { baseline, changes, inherited } = scenario;
  return applyChanges(required(baseline), [...changes.slice(0, inherited), ...own]);
}

/** The selected scenario as it would be with one more change. */
export function tryChange(change: Change): Applied {
  return withOwnChanges(withChange(scenario.changes.slice(scenario.inherited), change));
}

/** Whether the change only sets a curve to what the earlier changes leave it at. */
function restoresCurve(change: Change, earlier: Change[]): boolean {
  if (change.kind === "setDeal") {
    const [before, after] = [earlier, [...earlier, change]].map((own) => {
      const data = withOwnChanges(own).case;
      return data && JSON.stringify(indexOf(data).deals);
    });
    return before !== null && before === after;
  }
  if (change.kind !== "setSchedule") return false;
  const [before, after] = [earlier, [...earlier, change]].map((own) => {
    const data = withOwnChanges(own).case;
    return data && scheduleIn(data, change.supplier, change.plant);
  });
  return !!before && !!after && isSameSchedule(before, after);
}

/** Adds a change to the selected variant, or on the baseline starts a variant with it. */
export async function makeChange(change: Change): Promise<boolean> {
  const { faults } = tryChange(change);
  if (faults.length > 0) {
    const details = faults.map((fault) => fault.message);
    toasts.failure({ message: "That change cannot be made.", details });
    return false;
  }
  const taken = scenario.summary?.variants.map(({ name }) => name) ?? [];
  const edit = (own: Change[]): Change[] => {
    const changes = withChange(own, change);
    const earlier = changes.slice(0, -1);
    return restoresCurve(change, earlier) ? earlier : changes;
  };
  return editChanges(edit, variantName(change, scenario.format, taken));
}
