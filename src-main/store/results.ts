import type { Result } from "#shared/result.ts";
import type { Database } from "./database.ts";

/** Marking a result as used is a write to disk, so it is done no more often than this. */
const TOUCH_AFTER_MS = 3_600_000;

/** Results by the hash of their question. The least recently used go when they outgrow the limit. */
export class Results {
  readonly #db: Database;
  readonly #mostBytes: number;

  constructor(db: Database, mostBytes: number) {
    this.#db = db;
    this.#mostBytes = mostBytes;
  }

  get(key: string): Result | undefined {
    const sql = "SELECT content FROM results WHERE key = ?";
    const row = this.#db.get<{ content: string }>(sql, key);
    return row && JSON.parse(row.content);
  }

  touch(key: string): void {
    const now = Date.now();
    const stale = "SELECT 1 FROM results WHERE key = ? AND used_at < ?";
    if (this.#db.get(stale, key, now - TOUCH_AFTER_MS))
      this.#db.run("UPDATE results SET used_at = ? WHERE key = ?", now, key);
  }

  /** The result goes when its case is erased. If that has happened already, it is not stored. */
  put(key: string, caseId: string, result: Result): void {
    const content = JSON.stringify(result);
    const size = Buffer.byteLength(content);
    if (size > this.#mostBytes) return;
    this.#db.write(() => {
      this.#db.run(
        `INSERT OR REPLACE INTO results (key, case_id, used_at, size, content)
         SELECT ?, id, ?, ?, ? FROM cases WHERE id = ?`,
        key,
        Date.now(),
        size,
        content,
        caseId,
      );
      this.#db.run(
        `DELETE FROM results WHERE rowid IN (
           SELECT id FROM (
             SELECT rowid AS id, sum(size) OVER (ORDER BY used_at DESC, rowid DESC) AS total
             FROM results)
           WHERE total > ?)`,
        this.#mostBytes,
      );
    });
  }
}
