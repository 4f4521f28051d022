import { chmodSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { getOrAdd } from "../../src-shared/collections.ts";
import { migrate, readMigrations, refuseUnknown } from "./migrate.ts";
import { asStorageError, StorageError } from "./storage-error.ts";

export const DATABASE_FILE = "counteroffer.db";
const OWNER_ONLY = 0o600;
const LOCK_WAIT_MS = 2000;

type Value = string | number | null;

/** The open, migrated database. Each statement is prepared once. */
export class Database {
  readonly #db: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<Value[]>>();

  /** Throws a `StorageError` that names the file and the cause. */
  constructor(dataDir: string, migrations = readMigrations()) {
    const file = join(dataDir, DATABASE_FILE);
    try {
      mkdirSync(dataDir, { recursive: true, mode: 0o700 });
      this.#db = open(file, migrations);
    } catch (error) {
      const known = asStorageError(error);
      if (!known) throw error;
      throw new StorageError(`Cannot open ${file}. ${known.message}`, { cause: error });
    }
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  run(sql: string, ...values: Value[]): void {
    this.#prepared(sql).run(...values);
  }

  /** All or nothing. It locks first, so what `work` reads stays true until it commits. */
  write<T>(work: () => T): T {
    return this.#db.transaction(work).immediate();
  }

  /** Several reads that see one state, whatever another process writes. */
  read<T>(work: () => T): T {
    return this.#db.transaction(work).deferred();
  }

  /** Empties the log, where old copies of erased pages would otherwise linger. */
  checkpoint(): void {
    this.#db.pragma("wal_checkpoint(TRUNCATE)");
  }

  close(): void {
    this.#db.close();
  }

  #prepared(sql: string): Sqlite.Statement<Value[]> {
    return getOrAdd(this.#statements, sql, () => this.#db.prepare<Value[]>(sql));
  }
}

function open(file: string, migrations: string[]): Sqlite.Database {
  // Never open a file that exists: closing it would drop this process's locks on it.
  if (!existsSync(file)) writeFileSync(file, "", { flag: "a", mode: OWNER_ONLY });
  const db = new Sqlite(file, { timeout: LOCK_WAIT_MS });
  try {
    refuseUnknown(db, migrations);
    for (const part of [file, `${file}-wal`, `${file}-shm`].filter(existsSync))
      chmodSync(part, OWNER_ONLY);
    db.pragma("journal_mode = WAL");
    db.pragma("synchronous = FULL");
    db.pragma("fullfsync = ON");
    db.pragma("foreign_keys = ON");
    db.pragma("secure_delete = ON");
    migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
