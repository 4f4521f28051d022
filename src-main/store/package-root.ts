import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A file that ships with the package. The code may run from its source or from a bundle. */
export function packagePath(...parts: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "migrations"))) {
    if (dirname(folder) === folder) throw new Error("Counteroffer's own files are missing.");
    folder = dirname(folder);
  }
  return join(folder, ...parts);
}
