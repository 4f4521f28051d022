import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { getOrAdd } from "#shared/collections.ts";
import { makePrivateFile, OWNER_ONLY } from "./disk.ts";
import { LOCK_WAIT_MS } from "./inspect.ts";
import { migrate, readMigrations, refuseUnknown } from "./migrate.ts";
import { explained } from "./storage-error.ts";

export const DATABASE_FILE = "counteroffer.db";

type Value = string | number | null;

/** The migrated database, opened on first use. Each statement is prepared once. */
export class Database {
  readonly #file: string;
  readonly #migrations: string[];
  readonly #statements = new Map<string, Sqlite.Statement<Value[]>>();
  #connection: Sqlite.Database | undefined;
  #closed = false;

  constructor(dataDir: string, migrations = readMigrations()) {
    this.#file = join(dataDir, DATABASE_FILE);
    this.#migrations = migrations;
  }

  /** Throws a `StorageError` that names the file and the cause. */
  open(): Sqlite.Database {
    if (this.#closed) throw new Error("The database is closed.");
    try {
      return (this.#connection ??= connect(this.#file, this.#migrations));
    } catch (error) {
      throw explained(`Cannot open ${this.#file}.`, error);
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
    return this.open().transaction(work).immediate();
  }

  /** Several reads that see one state, whatever another process writes. */
  read<T>(work: () => T): T {
    return this.open().transaction(work).deferred();
  }

  /** Empties the log, where old copies of erased pages would otherwise linger. */
  checkpoint(): void {
    this.open().pragma("wal_checkpoint(TRUNCATE)");
  }

  /** Writes made meanwhile are part of the copy. */
  backup(file: string): Promise<Sqlite.BackupMetadata> {
    return this.open().backup(file);
  }

  /** Lets go of the file, so that it can be replaced. The next use opens it again. */
  release(): void {
    this.#connection?.close();
    this.#connection = undefined;
    this.#statements.clear();
  }

  close(): void {
    this.release();
    this.#closed = true;
  }

  #prepared(sql: string): Sqlite.Statement<Value[]> {
    return getOrAdd(this.#statements, sql, () => this.open().prepare<Value[]>(sql));
  }
}

function connect(file: string, migrations: string[]): Sqlite.Database {
  makePrivateFile(file);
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
