import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Database } from "better-sqlite3";
import { packagePath } from "./package-root.ts";
import { StorageError } from "./storage-error.ts";

/** As the first migration sets it. */
const APPLICATION_ID = 0x434f4652;

/** The SQL of each migration. Version N of the database has had the first N. */
export function readMigrations(folder = packagePath("migrations")): string[] {
  return readdirSync(folder)
    .filter((name) => /^\d+-.*\.sql$/.test(name))
    .sort()
    .map((name, index) => {
      if (parseInt(name, 10) !== index + 1) throw new Error(`Migration ${name} is out of order.`);
      return readFileSync(join(folder, name), "utf8");
    });
}

export function versionOf(db: Database): number {
  return db.pragma("user_version", { simple: true }) as number;
}

/** Only reads, so a database that is refused stays as it was. */
export function refuseUnknown(db: Database, migrations: string[]): void {
  const isEmpty = db.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
  if (!isEmpty && db.pragma("application_id", { simple: true }) !== APPLICATION_ID)
    throw new StorageError("The database belongs to another program.");
  if (versionOf(db) > migrations.length)
    throw new StorageError("The database is from a newer Counteroffer. Update to open it.");
}

export function migrate(db: Database, migrations: string[]): void {
  // The version is read again under the lock: another process may have migrated meanwhile.
  const step = db.transaction(() => {
    const version = versionOf(db);
    const sql = migrations[version];
    if (sql === undefined) return;
    db.exec(sql);
    db.pragma(`user_version = ${version + 1}`);
  });
  while (versionOf(db) < migrations.length) step.immediate();
}
