import type { Database } from "./database.ts";

/** Named text values, outside undo. */
export class Settings {
  readonly #db: Database;
  readonly #scope: string;

  constructor(db: Database, scope: "page" | "app" | "import") {
    this.#db = db;
    this.#scope = scope;
  }

  all(): Record<string, string> {
    const sql = "SELECT key, value FROM settings WHERE scope = ?";
    const rows = this.#db.all<{ key: string; value: string }>(sql, this.#scope);
    return Object.fromEntries(rows.map(({ key, value }) => [key, value]));
  }

  set(key: string, value: string): void {
    const sql = "INSERT OR REPLACE INTO settings (scope, key, value) VALUES (?, ?, ?)";
    this.#db.run(sql, this.#scope, key, value);
  }
}
