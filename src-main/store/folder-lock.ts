import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { makePrivateFile } from "./disk.ts";
import { codeOf, StorageError } from "./storage-error.ts";

/** Time for an instance that is closing to finish. */
const WAIT_MS = 2000;

/**
 * Keeps other instances out of the folder, and returns what lets them in again. The lock is the
 * operating system's, taken through SQLite, so it ends with the process, however that ends.
 */
export function lockFolder(dataDir: string): () => void {
  const file = join(dataDir, "counteroffer.lock");
  makePrivateFile(file);
  const lock = new Sqlite(file, { timeout: WAIT_MS });
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
    return () => void lock.close();
  } catch (error) {
    lock.close();
    if (codeOf(error) !== "SQLITE_BUSY") throw error;
    throw new StorageError(
      "Counteroffer is already running on this data folder. Use its window or tab, or close it first.",
    );
  }
}
