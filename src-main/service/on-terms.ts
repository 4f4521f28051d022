import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { Refusal } from "./failure.ts";

/** The case with the changes made. Refuses changes that do not fit it. */
export function onTerms(data: Case, given: Change[]): Case {
  const applied = applyChanges(data, given);
  if (applied.case) return applied.case;
  const details = applied.faults.map(({ index, message }) => `change ${index + 1}: ${message}`);
  throw new Refusal("invalid", "The changes do not fit the case.", details);
}
