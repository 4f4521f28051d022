import { checkDraft, type CheckedCase } from "#shared/case/check-case.ts";
import { describeProblem, isError } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { worldOf } from "#shared/certainty/world.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { keyOf } from "#shared/collections.ts";
import type { Scenario } from "#shared/workspace.ts";
import type { Cases } from "../analysis/compare.ts";
import type { Store } from "../store/store.ts";
import { Refusal } from "./failure.ts";
import { openCase, openLineage } from "./lookup.ts";
import { Recent } from "./recent.ts";

const CASES_KEPT = 2;

/** Turns what is stored into cases that can be solved. A revision is read and checked once. */
export class Scenarios {
  readonly #store: Store;
  readonly #checked = new Recent<CheckedCase & { stamp: string }>(CASES_KEPT);

  constructor(store: Store) {
    this.#store = store;
  }

  check(caseId: string): CheckedCase {
    return this.#store.read(() => {
      const record = openCase(this.#store, caseId);
      const stamp = keyOf(record.revision, record.name);
      let checked = this.#checked.get(caseId);
      if (checked?.stamp !== stamp)
        checked = { ...checkDraft(this.#store.cases.draft(record)), stamp };
      this.#checked.set(caseId, checked);
      return checked;
    });
  }

  /** Refuses a case with errors. */
  baseline(caseId: string): Case {
    const checked = this.check(caseId);
    if (checked.case) return checked.case;
    const details = checked.problems.filter(isError).map(describeProblem);
    throw new Refusal("invalid", "The case's data has errors to mend first.", details);
  }

  /** Refuses a faulty change too. With no changes, `variant` is the very same object. */
  cases(scenario: Scenario): Cases {
    const [baseline, line] = this.#store.read(
      () => [this.baseline(scenario.caseId), openLineage(this.#store, scenario)] as const,
    );
    const changes = line.flatMap((variant) => variant.changes);
    const applied = applyChanges(baseline, changes);
    const variant = applied.case;
    if (variant) return { baseline, variant, world: worldOf(baseline, changes, variant) };
    const places = line.flatMap(({ name, changes }) =>
      changes.map((_, index) => `${name}, change ${index + 1}`),
    );
    const details = applied.faults.map(({ index, message }) => `${places[index]}: ${message}`);
    throw new Refusal("invalid", "A change does not fit the case. Edit or remove it.", details);
  }
}
