import type { AppEvent } from "#shared/api/api.ts";
import type { DataFolder } from "../store/data-folder.ts";
import { isDamage } from "../store/storage-error.ts";
import { failureOf } from "./failure.ts";

/** Often enough that a computer which wakes from sleep soon has the day's backup. */
const CHECK_EVERY_MS = 600_000;

interface Listeners {
  emit(event: AppEvent): void;
  /** Runs before the first call. */
  onOpened(): void;
}

/** Decides when the database is opened, backed up, restored and set aside, and holds calls meanwhile. */
export class Safekeeper {
  readonly folder: DataFolder;
  readonly #listeners: Listeners;
  readonly #timer = setInterval(() => this.#backUpDaily(), CHECK_EVERY_MS).unref();
  /** The end of all work on the files, which is done in turn. */
  #chores: Promise<unknown> = Promise.resolve();
  /** What calls wait for. A daily backup is not part of it. */
  #gate: Promise<unknown> | undefined;
  /** Counts the files that have been in the database's place. */
  #generation = 0;
  #isOpen = false;

  constructor(folder: DataFolder, listeners: Listeners) {
    this.folder = folder;
    this.#listeners = listeners;
    // The first call tries again, and reports the failure.
    this.#open().catch(() => undefined);
  }

  /** Runs calls in the order of their arrival. One that meets damage has it set aside. */
  async whenReady<T>(call: () => T | Promise<T>): Promise<T> {
    let passed: Promise<unknown> | undefined;
    // The call before this one may have shut the gate again.
    do await (passed = this.#gate ?? this.#open());
    while (passed !== this.#gate);
    const generation = this.#generation;
    try {
      return await call();
    } catch (error) {
      if (isDamage(error)) await this.#holdingCalls(() => this.#setAside(generation));
      throw error;
    }
  }

  restore(backupId: string): Promise<void> {
    return this.#holdingCalls(async () => {
      await this.folder.restore(backupId);
      this.#generation++;
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    for (let last; last !== this.#chores;) await (last = this.#chores);
    this.folder.close();
  }

  #open(): Promise<void> {
    return (this.#gate = this.#inTurn(async () => {
      try {
        await this.folder.prepare();
      } catch (error) {
        this.#gate = undefined;
        throw error;
      }
      this.#isOpen = true;
      this.#listeners.onOpened();
      if (this.folder.foundVersion > 0) this.#backUpDaily();
    }));
  }

  #backUpDaily(): void {
    if (!this.#isOpen) return;
    const { folder } = this;
    this.#inTurn(async () => {
      try {
        await folder.backUpDaily();
        folder.problem = null;
      } catch (error) {
        // The fault may be the copy's, so only the database's own check condemns it.
        if (!isDamage(error) || folder.isSound()) throw error;
        this.#setAside(this.#generation);
      }
    }).catch((error: unknown) => {
      const message = `Today's backup could not be taken. ${failureOf(error).message}`;
      if (message !== folder.problem) this.#listeners.emit({ type: "notice", message });
      folder.problem = message;
    });
  }

  /** Several calls may meet the same damage, and only the first has it set aside. */
  #setAside(generation: number): void {
    if (generation !== this.#generation) return;
    this.folder.setAside();
    this.#generation++;
    this.#listeners.emit({ type: "damage" });
  }

  #holdingCalls(work: () => void | Promise<void>): Promise<void> {
    const done = this.#inTurn(work);
    this.#gate = this.#chores;
    return done;
  }

  #inTurn(work: () => void | Promise<void>): Promise<void> {
    const done = this.#chores.then(work);
    this.#chores = done.catch(() => undefined);
    return done;
  }
}
