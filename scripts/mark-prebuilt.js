// better-sqlite3 ships its binaries and says `"gypfile": false`, but npm 10 looks for that in the
// lock file alone, and every npm drops it there. Without it, installing needs Python and make.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const file = new URL("../package-lock.json", import.meta.url);
const lock = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
const entry = lock?.packages["node_modules/better-sqlite3"];
if (entry && entry.gypfile !== false) {
  entry.gypfile = false;
  writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
}
