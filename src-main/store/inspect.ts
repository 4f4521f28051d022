import { existsSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { refuseUnknown, versionOf } from "./migrate.ts";
import { damaged } from "./storage-error.ts";

export const LOCK_WAIT_MS = 2000;

/** Reads a database, and leaves it and its log as they are. */
export function peek<T>(file: string, read: (db: Sqlite.Database) => T): T {
  // On closing, a writer folds the log into the file, and a reader leaves an empty log behind.
  const readonly = existsSync(`${file}-wal`);
  const db = new Sqlite(file, { readonly, fileMustExist: true, timeout: LOCK_WAIT_MS });
  try {
    return read(db);
  } finally {
    db.close();
  }
}

/** Returns the database's version. Throws if it is damaged, newer or another program's. */
export function inspect(file: string, migrations: string[]): number {
  return peek(file, (db) => {
    refuseUnknown(db, migrations);
    if (db.pragma("integrity_check(1)", { simple: true }) !== "ok") throw damaged();
    return versionOf(db);
  });
}
