import { required } from "#shared/collections.ts";
import type { Variant } from "#shared/workspace.ts";
import type { Database } from "./database.ts";

export interface VariantRecord extends Variant {
  caseId: string;
  /** Rises with each new variant, so parents come before their children. */
  position: number;
}

const COLUMNS = "id, parent_id AS parentId, name, notes, changes";

type Row<T> = Omit<T, "changes"> & { changes: string };

/** Reads variants. Its writes are for `edits.ts`, which makes them undoable. */
export class Variants {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  find(id: string): VariantRecord | undefined {
    const sql = `SELECT ${COLUMNS}, case_id AS caseId, position FROM variants WHERE id = ?`;
    const row = this.#db.get<Row<VariantRecord>>(sql, id);
    return row && { ...row, changes: JSON.parse(row.changes) };
  }

  of(caseId: string): Variant[] {
    const sql = `SELECT ${COLUMNS} FROM variants WHERE case_id = ? ORDER BY position`;
    return this.#db
      .all<Row<Variant>>(sql, caseId)
      .map((row) => ({ ...row, changes: JSON.parse(row.changes) }));
  }

  nextPosition(caseId: string): number {
    const sql = "SELECT coalesce(max(position), 0) + 1 AS next FROM variants WHERE case_id = ?";
    return required(this.#db.get<{ next: number }>(sql, caseId)).next;
  }

  put({ id, caseId, parentId, position, name, notes, changes }: VariantRecord): void {
    this.#db.run(
      `INSERT INTO variants (id, case_id, parent_id, position, name, notes, changes)
       VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
       SET name = excluded.name, notes = excluded.notes, changes = excluded.changes`,
      id,
      caseId,
      parentId,
      position,
      name,
      notes,
      JSON.stringify(changes),
    );
  }

  remove(id: string): void {
    this.#db.run("DELETE FROM variants WHERE id = ?", id);
  }
}
