import { accessSync, constants, existsSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import type { BackupList, BackupReason } from "#shared/api/backups.ts";
import { Backups } from "./backups.ts";
import { forgetDamage, keepDamaged, readDamage } from "./damage.ts";
import { Database, DATABASE_FILE } from "./database.ts";
import { copyPrivately, hasContent, makePrivateFolder, putInPlace, removePath } from "./disk.ts";
import { lockFolder } from "./folder-lock.ts";
import { inspect } from "./inspect.ts";
import { readMigrations } from "./migrate.ts";
import { explained, IN_USE, isDamage, StorageError } from "./storage-error.ts";

/** One instance's hold on the database and its backups. Run its async methods one at a time. */
export class DataFolder {
  /** Use it only once `prepare` has succeeded. It stays valid when its file is replaced. */
  readonly db: Database;
  /** Why the daily backup could not be taken. */
  problem: string | null = null;
  readonly #dataDir: string;
  readonly #file: string;
  readonly #migrations: string[];
  readonly #backups: Backups;
  readonly #unlock: () => void;
  /** As it was found: 0 where there was no sound database. */
  readonly foundVersion: number;

  /** Sets a damaged database aside. Throws a `StorageError` that names the file and the cause. */
  constructor(dataDir: string, migrations = readMigrations()) {
    this.#dataDir = dataDir;
    this.#file = join(dataDir, DATABASE_FILE);
    this.#migrations = migrations;
    this.#backups = new Backups(dataDir, migrations);
    this.db = new Database(dataDir, migrations);
    let unlock: (() => void) | undefined;
    try {
      makePrivateFolder(dataDir);
      accessSync(dataDir, constants.W_OK);
      this.#unlock = unlock = lockFolder(dataDir);
      this.foundVersion = this.#examine();
    } catch (error) {
      unlock?.();
      throw explained(`Cannot open ${this.#file}.`, error);
    }
  }

  /** Opens the database. An older one is migrated, but never without a backup. */
  async prepare(): Promise<void> {
    if (this.foundVersion > 0 && this.foundVersion < this.#migrations.length) {
      const source = new Sqlite(this.#file);
      try {
        await this.#backUp(source, "update");
      } catch (error) {
        throw explained("Your work must be backed up before this version opens it.", error);
      } finally {
        source.close();
      }
    }
    this.db.open();
  }

  /** Does nothing if there is a daily backup of today's date. */
  async backUpDaily(): Promise<void> {
    const today = new Date().toDateString();
    const dailies = this.#backups.entries().filter(({ reason }) => reason === "daily");
    if (dailies.some(({ takenAt }) => new Date(takenAt).toDateString() === today)) return;
    await this.#backUp(this.db, "daily");
  }

  list(): BackupList {
    const damage = readDamage(this.#dataDir);
    return { backups: this.#backups.list(), damage, problem: this.problem };
  }

  /** What it replaces becomes a backup first, and restoring that one undoes it. */
  async restore(id: string): Promise<void> {
    const copy = `${this.#file}.restoring`;
    try {
      copyPrivately(this.#backups.fileOf(id), copy);
      if (this.#soundVersion(copy) === 0)
        throw new StorageError("That backup is damaged. Nothing has changed. Try an earlier one.");
      await this.#backUp(this.db, "restore");
      this.db.release();
      // The log goes with the last connection. Left here, it would be applied to the wrong file.
      if (existsSync(`${this.#file}-wal`)) throw new StorageError(IN_USE);
      putInPlace(copy, this.#file);
      forgetDamage(this.#dataDir);
    } finally {
      removePath(copy);
    }
  }

  removeBackup(id: string): void {
    this.#backups.remove(id);
  }

  declineRecovery(): void {
    forgetDamage(this.#dataDir);
  }

  isSound(): boolean {
    return this.#soundVersion(this.#file) > 0;
  }

  /** Keeps the database and its log as they are now, and goes on with an empty one. */
  setAside(): void {
    try {
      keepDamaged(this.#dataDir, this.#file);
    } catch (error) {
      throw explained("The database is damaged, and could not be set aside.", error);
    }
    this.db.release();
    for (const suffix of ["", "-wal", "-shm"]) removePath(this.#file + suffix);
  }

  close(): void {
    this.db.close();
    this.#unlock();
  }

  #examine(): number {
    if (hasContent(this.#file)) {
      try {
        return inspect(this.#file, this.#migrations);
      } catch (error) {
        if (!isDamage(error)) throw error;
        this.setAside();
      }
    } else if (this.#wasInUse() && !readDamage(this.#dataDir)) this.setAside();
    return 0;
  }

  #wasInUse(): boolean {
    return hasContent(`${this.#file}-wal`) || this.#backups.entries().length > 0;
  }

  #soundVersion(file: string): number {
    try {
      return inspect(file, this.#migrations);
    } catch (error) {
      if (isDamage(error)) return 0;
      throw error;
    }
  }

  async #backUp(source: Pick<Sqlite.Database, "backup">, reason: BackupReason): Promise<void> {
    const id = await this.#backups.take(source, reason);
    // Copies of the empty database that follows damage must not push out the ones on offer.
    if (!readDamage(this.#dataDir)) this.#backups.prune(reason, id);
  }
}
