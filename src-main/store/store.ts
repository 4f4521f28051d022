import type { Acted } from "#shared/api/api.ts";
import { lineage, type Scenario, type Workspace } from "#shared/workspace.ts";
import { Action } from "./action.ts";
import { Cases } from "./cases.ts";
import type { Database } from "./database.ts";
import { History, type Direction, type HistoryLimits, type Place } from "./history.ts";
import { Results } from "./results.ts";
import { Settings } from "./settings.ts";
import { Variants } from "./variants.ts";

export interface StoreLimits {
  history: HistoryLimits;
  resultBytes: number;
}

export const DEFAULT_LIMITS: StoreLimits = {
  history: { steps: 1000, bytes: 256e6 },
  resultBytes: 256e6,
};

/** Everything that is kept. Cases and variants change only through `act`, so all can be undone. */
export class Store {
  readonly cases: Pick<Cases, "find" | "list" | "draft" | "rowCount" | "purchasesToday">;
  readonly variants: Pick<Variants, "find" | "of">;
  readonly results: Results;
  readonly preferences: Settings;
  /** How the user corrected an import, by the signature of its headers. */
  readonly importCorrections: Settings;
  readonly #records: { db: Database; cases: Cases; variants: Variants };
  readonly #history: History;

  constructor(db: Database, limits = DEFAULT_LIMITS) {
    this.#records = { db, cases: new Cases(db), variants: new Variants(db) };
    this.#history = new History(this.#records, limits.history);
    this.cases = this.#records.cases;
    this.variants = this.#records.variants;
    this.results = new Results(db, limits.resultBytes);
    this.preferences = new Settings(db, "page");
    this.importCorrections = new Settings(db, "import");
  }

  /** Several reads that see one state. */
  read<T>(work: () => T): T {
    return this.#records.db.read(work);
  }

  workspace(): Workspace {
    return this.read(() => ({
      cases: this.cases.list("open").map(({ id, name, notes, revision, briefs, kept }) => {
        const summary = { id, name, notes, revision, variants: this.variants.of(id), briefs };
        return Object.keys(kept).length > 0 ? { ...summary, kept } : summary;
      }),
      undo: this.#history.label("undo"),
      redo: this.#history.label("redo"),
    }));
  }

  /**
   * One transaction and one undo step, or nothing at all if `work` throws. `work` changes one case,
   * and returns what it touched. If it changes nothing, history stays as it is.
   */
  act(label: string, work: (action: Action) => Scenario): Acted {
    return this.#records.db.write(() => {
      const action = new Action(this.#records);
      const { caseId, variantId } = work(action);
      const edits = action.undoEdits;
      // A variant that the action removed is still part of where it took place.
      const removed = edits.flatMap((edit) => (edit.type === "putVariant" ? [edit.variant] : []));
      const trail = lineage([...this.variants.of(caseId), ...removed], variantId).map(
        ({ id }) => id,
      );
      if (edits.length > 0) this.#history.record(label, { caseId, trail }, edits);
      return this.#acted({ caseId, trail });
    });
  }

  move(direction: Direction): Acted {
    return this.#records.db.write(() => this.#acted(this.#history.move(direction)));
  }

  /** Runs `work` once in the database's life, as no undo step. */
  once(name: string, work: (action: Action) => void): void {
    const { db } = this.#records;
    const done = new Settings(db, "app");
    const isDue = (): boolean => !Object.hasOwn(done.all(), name);
    if (!isDue()) return;
    db.write(() => {
      if (isDue()) work(new Action(this.#records));
      done.set(name, "done");
    });
  }

  /** Removes a case and its steps in history for good. */
  erase(caseId: string): void {
    const { db, cases } = this.#records;
    db.write(() => cases.erase(caseId));
    db.checkpoint();
  }

  /** The focus is the place, or the nearest to it that still exists. */
  #acted(place: Place | undefined): Acted {
    const workspace = this.workspace();
    const summary = workspace.cases.find(({ id }) => id === place?.caseId);
    if (!place || !summary) return { workspace, focus: null };
    const exists = new Set(summary.variants.map(({ id }) => id));
    const variantId = place.trail.findLast((id) => exists.has(id)) ?? null;
    return { workspace, focus: { caseId: summary.id, variantId } };
  }
}
