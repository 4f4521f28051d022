/** Its message is written for the user. */
export class StorageError extends Error {}

export const IN_USE = "Another program is using the database. Close it and try again.";
const DAMAGED = "The database is damaged.";

const CAUSES: [RegExp, string][] = [
  // A full disk shows first when the index of the log cannot grow.
  [
    /^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)/,
    "The disk is full. Free some space and try again.",
  ],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, IN_USE],
  [/^SQLITE_(CORRUPT|NOTADB)/, DAMAGED],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/,
    "The data folder cannot be written. Check its permissions.",
  ],
  [/^(EEXIST|ENOTDIR)/, "A file is in the place of the data folder."],
  [/^EISDIR/, "A folder is in the place of the database."],
  [/^(SQLITE_IOERR|EIO)/, "The disk could not be read or written."],
];

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** The user's words for a fault of the disk or the database, if `error` is one. */
export function asStorageError(error: unknown): StorageError | undefined {
  if (error instanceof StorageError) return error;
  const message = CAUSES.find(([pattern]) => pattern.test(codeOf(error)))?.[1];
  return message === undefined ? undefined : new StorageError(message, { cause: error });
}

/** A fault of the disk or the database with `context` before its cause; any other as it is. */
export function explained(context: string, error: unknown): unknown {
  const known = asStorageError(error);
  return known ? new StorageError(`${context} ${known.message}`, { cause: error }) : error;
}

export function damaged(): StorageError {
  return new StorageError(DAMAGED);
}

export function isDamage(error: unknown): boolean {
  return asStorageError(error)?.message === DAMAGED;
}
