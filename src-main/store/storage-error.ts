/** Its message is written for the user. */
export class StorageError extends Error {}

const CAUSES: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, "The disk is full. Free some space and try again."],
  [/^SQLITE_(BUSY|LOCKED)/, "Another program is using the database. Close it and try again."],
  [/^SQLITE_(CORRUPT|NOTADB)/, "The database is damaged. It has been left as it is."],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, "The data folder cannot be written."],
  [/^(EEXIST|ENOTDIR)/, "A file is in the place of the data folder."],
  [/^EISDIR/, "A folder is in the place of the database."],
  [/^(SQLITE_IOERR|EIO)/, "The disk could not be read or written."],
];

/** The user's words for a fault of the disk or the database, if `error` is one. */
export function asStorageError(error: unknown): StorageError | undefined {
  if (error instanceof StorageError) return error;
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  const message = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return message === undefined ? undefined : new StorageError(message, { cause: error });
}
