import { randomUUID } from "node:crypto";
import type { Brief } from "#shared/brief/brief.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { completed, emptyCase } from "#shared/case/types.ts";
import type { CaseOptions, DraftCase, TableName } from "#shared/case/types.ts";
import { versionNeeded } from "#shared/case/version.ts";
import { required } from "#shared/collections.ts";
import type { PurchaseRow } from "#shared/import/preview.ts";
import type { Kept } from "#shared/kept/kept.ts";
import type { Database } from "./database.ts";
import { readRows, TableEditor } from "./rows.ts";

export interface CaseFields {
  state: "open" | "deleted" | "undone";
  deletedAt: string | null;
  name: string;
  notes: string;
  currency: string;
  unit: string;
  options: CaseOptions;
  briefs: Brief[];
  kept: Kept;
}

export interface CaseRecord extends CaseFields {
  id: string;
  revision: string;
}

type JsonField = "options" | "briefs" | "kept";
type CaseRow = Omit<CaseRecord, JsonField> & Record<JsonField, string>;

const SELECT = `SELECT id, revision, state, deleted_at AS deletedAt, name, notes, currency, unit,
  options, briefs, kept FROM cases`;

function recordOf(row: CaseRow): CaseRecord {
  return {
    ...row,
    options: JSON.parse(row.options),
    briefs: JSON.parse(row.briefs),
    kept: JSON.parse(row.kept),
  };
}

/** Reads cases. Its writes are for `edits.ts` and `action.ts`, which make them undoable. */
export class Cases {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  find(id: string): CaseRecord | undefined {
    const row = this.#db.get<CaseRow>(`${SELECT} WHERE id = ?`, id);
    return row && recordOf(row);
  }

  list(state: CaseFields["state"]): CaseRecord[] {
    return this.#db
      .all<CaseRow>(`${SELECT} WHERE state = ? ORDER BY position`, state)
      .map(recordOf);
  }

  draft({ id, name, currency, unit, options }: CaseRecord): DraftCase {
    const draft: DraftCase = { ...emptyCase(name), currency, unit, options };
    for (const table of TABLE_NAMES) draft[table] = readRows(this.#db, id, table);
    const purchasesToday = this.purchasesToday(id);
    if (purchasesToday.length > 0) draft.purchasesToday = purchasesToday;
    return { ...draft, version: versionNeeded(draft) };
  }

  rowCount(id: string, table: TableName): number {
    return new TableEditor(this.#db, id, table).rowCount;
  }

  purchasesToday(id: string): PurchaseRow[] {
    const sql = "SELECT content FROM purchases_today WHERE case_id = ?";
    return JSON.parse(this.#db.get<{ content: string }>(sql, id)?.content ?? "[]");
  }

  setPurchasesToday(id: string, rows: PurchaseRow[]): void {
    const sql = "INSERT OR REPLACE INTO purchases_today (case_id, content) VALUES (?, ?)";
    this.#db.run(sql, id, JSON.stringify(rows));
    this.revise(id);
  }

  /** The case starts as `undone`. Opening it is then the only thing that history must hold. */
  insert(data: DraftCase, notes: string): string {
    const id = randomUUID();
    this.#db.run(
      `INSERT INTO cases (id, position, state, revision, name, notes, currency, unit, options)
       SELECT ?, coalesce(max(position), 0) + 1, 'undone', ?, ?, ?, ?, ?, ? FROM cases`,
      id,
      randomUUID(),
      data.name,
      notes,
      data.currency,
      data.unit,
      JSON.stringify(data.options),
    );
    for (const table of TABLE_NAMES) {
      const editor = new TableEditor(this.#db, id, table);
      editor.splice({ table, start: 0, remove: 0, insert: completed(data)[table] });
      editor.save();
    }
    return id;
  }

  update(id: string, fields: Partial<CaseFields>): void {
    const next = { ...required(this.find(id)), ...fields };
    this.#db.run(
      `UPDATE cases SET state = ?, deleted_at = ?, name = ?, notes = ?, currency = ?, unit = ?,
       options = ?, briefs = ?, kept = ? WHERE id = ?`,
      next.state,
      next.deletedAt,
      next.name,
      next.notes,
      next.currency,
      next.unit,
      JSON.stringify(next.options),
      JSON.stringify(next.briefs),
      JSON.stringify(next.kept),
      id,
    );
    if ("currency" in fields || "unit" in fields || "options" in fields) this.revise(id);
  }

  revise(id: string, revision: string = randomUUID()): void {
    this.#db.run("UPDATE cases SET revision = ? WHERE id = ?", revision, id);
  }

  /** With its rows, variants, history and results. */
  erase(id: string): void {
    this.#db.run("DELETE FROM cases WHERE id = ?", id);
  }
}
