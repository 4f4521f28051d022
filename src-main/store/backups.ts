import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { BACKUPS_KEPT, type Backup, type BackupReason } from "#shared/api/backups.ts";
import { makePrivateFile, makePrivateFolder, putInPlace, removePath } from "./disk.ts";
import { inspect, peek } from "./inspect.ts";
import { IN_USE, StorageError } from "./storage-error.ts";

type Entry = Omit<Backup, "cases">;

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(daily|update|restore)\.db$/;
const UNFINISHED = "unfinished";

/** A time as part of a file's name, which on Windows can hold no colon. */
export function stampOf(time: Date): string {
  return time.toISOString().replaceAll(":", "-");
}

/** The folder of backups. Each is one whole SQLite file, named by its time and its reason. */
export class Backups {
  readonly #folder: string;
  readonly #migrations: string[];

  constructor(dataDir: string, migrations: string[]) {
    this.#folder = join(dataDir, "backups");
    this.#migrations = migrations;
  }

  /** The latest first. */
  entries(): Entry[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names
      .sort()
      .reverse()
      .flatMap((id) => {
        const [, hour, minute, second, reason] = NAME.exec(id) ?? [];
        const takenAt = `${hour}:${minute}:${second}`;
        return Date.parse(takenAt) && reason ? { id, takenAt, reason: reason as BackupReason } : [];
      });
  }

  list(): Backup[] {
    return this.entries().map((entry) => ({ ...entry, cases: caseNames(this.fileOf(entry.id)) }));
  }

  /** Only the id of a listed backup leads to a file. */
  fileOf(id: string): string {
    const file = join(this.#folder, id);
    if (NAME.test(id) && existsSync(file)) return file;
    throw new StorageError("That backup is no longer there.");
  }

  /** The copy gets its name only once it has passed the integrity check. One at a time. */
  async take(source: Pick<Sqlite.Database, "backup">, reason: BackupReason): Promise<string> {
    const scratch = join(this.#folder, UNFINISHED);
    const copy = join(scratch, "copy.db");
    removePath(scratch);
    try {
      makePrivateFolder(scratch);
      makePrivateFile(copy);
      // A source that is locked is reported as copied, with no pages.
      if ((await source.backup(copy)).totalPages === 0) throw new StorageError(IN_USE);
      inspect(copy, this.#migrations);
      peek(copy, (db) => db.pragma("journal_mode = DELETE"));
      const id = `${stampOf(new Date())}-${reason}.db`;
      putInPlace(copy, join(this.#folder, id));
      return id;
    } finally {
      removePath(scratch);
    }
  }

  /** Drops the oldest of one reason. `latest` stays, even if the clock has been set back. */
  prune(reason: BackupReason, latest: string): void {
    const others = this.entries().filter((one) => one.reason === reason && one.id !== latest);
    for (const { id } of others.slice(BACKUPS_KEPT[reason] - 1)) this.remove(id);
  }

  remove(id: string): void {
    removePath(this.fileOf(id));
  }
}

function caseNames(file: string): string[] | null {
  const sql = "SELECT name FROM cases WHERE state = 'open' ORDER BY position";
  try {
    return peek(file, (db) => db.prepare<[], string>(sql).pluck().all());
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) return null;
    throw error;
  }
}
