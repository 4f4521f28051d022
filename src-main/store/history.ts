import { applyEdit, type Edit, type Records } from "./edits.ts";

export interface HistoryLimits {
  steps: number;
  /** The newest step is kept whatever its size. */
  bytes: number;
}

export type Direction = "undo" | "redo";

/** Where an action took place: a case, and the ids of a variant's ancestors and then its own. */
export interface Place {
  caseId: string;
  trail: string[];
}

interface Step {
  id: number;
  caseId: string;
  trail: string;
  edits: string;
}

const NEXT = {
  undo: "FROM history WHERE undone = 0 ORDER BY id DESC LIMIT 1",
  redo: "FROM history WHERE undone = 1 ORDER BY id LIMIT 1",
};

/** The undo and redo stacks. Its writes belong inside the caller's transaction. */
export class History {
  readonly #records: Records;
  readonly #limits: HistoryLimits;

  constructor(records: Records, limits: HistoryLimits) {
    this.#records = records;
    this.#limits = limits;
  }

  label(direction: Direction): string | null {
    const sql = `SELECT label ${NEXT[direction]}`;
    return this.#records.db.get<{ label: string }>(sql)?.label ?? null;
  }

  record(label: string, { caseId, trail }: Place, undoEdits: Edit[]): void {
    const { db, cases } = this.#records;
    db.run("DELETE FROM history WHERE undone = 1");
    for (const { id } of cases.list("undone")) cases.erase(id);
    db.run(
      "INSERT INTO history (case_id, undone, label, trail, edits) VALUES (?, 0, ?, ?, ?)",
      caseId,
      label,
      JSON.stringify(trail),
      JSON.stringify(undoEdits),
    );
    db.run(
      `DELETE FROM history WHERE id IN (
         SELECT id FROM (
           SELECT id, row_number() OVER newer AS age, sum(size) OVER newer AS total
           FROM (SELECT id, octet_length(edits) AS size FROM history)
           WINDOW newer AS (ORDER BY id DESC))
         WHERE age > ? OR (age > 1 AND total > ?))`,
      this.#limits.steps,
      this.#limits.bytes,
    );
  }

  /** Applies the next step, and leaves in its place the edits that go back again. */
  move(direction: Direction): Place | undefined {
    const { db } = this.#records;
    const step = db.get<Step>(`SELECT id, case_id AS caseId, trail, edits ${NEXT[direction]}`);
    if (!step) return undefined;
    const edits: Edit[] = JSON.parse(step.edits);
    const back = edits.map((edit) => applyEdit(this.#records, edit)).reverse();
    const sql = "UPDATE history SET undone = 1 - undone, edits = ? WHERE id = ?";
    db.run(sql, JSON.stringify(back), step.id);
    return { caseId: step.caseId, trail: JSON.parse(step.trail) };
  }
}
