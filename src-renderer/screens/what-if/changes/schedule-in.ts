import { indexOf } from "#shared/case/case-index.ts";
import type { Schedule } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { isSameTiers } from "#renderer/charts/curve/tier-edits.ts";

/** Where the supplier has no such schedule: an empty one, on the basis that the case mostly uses. */
export function scheduleIn(data: Case, supplier: string, plant?: string): Schedule {
  const index = indexOf(data);
  const onSpend = index.schedules.filter(({ basis }) => basis === "spend").length;
  const basis = onSpend > index.schedules.length / 2 ? "spend" : "quantity";
  return (
    index.schedule(supplier, plant) ?? { supplier, plant, basis, kind: "all-units", tiers: [] }
  );
}

export function isSameSchedule(a: Schedule, b: Schedule): boolean {
  const isAlike = a.tiers.length === 0 || (a.basis === b.basis && a.kind === b.kind);
  return isAlike && isSameTiers(a.tiers, b.tiers);
}
