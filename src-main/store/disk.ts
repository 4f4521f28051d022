import { chmodSync, closeSync, copyFileSync, existsSync, fsyncSync } from "node:fs";
import { lstatSync, mkdirSync, openSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { statSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outwaitSync } from "./outwait.ts";

export const OWNER_ONLY = 0o600;

export function makePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}

/** Never opens a file that exists: closing it would drop this process's locks on it. */
export function makePrivateFile(file: string): void {
  if (!existsSync(file)) writeFileSync(file, "", { flag: "a", mode: OWNER_ONLY });
}

export function hasContent(file: string): boolean {
  return existsSync(file) && statSync(file).size > 0;
}

function flush(path: string, flags: "r" | "r+"): void {
  const descriptor = outwaitSync(() => openSync(path, flags));
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function copyPrivately(from: string, to: string): void {
  copyFileSync(from, to);
  chmodSync(to, OWNER_ONLY);
  flush(to, "r+");
}

/** Even after a power cut, `to` is either what it was or the whole of `from`. */
export function putInPlace(from: string, to: string): void {
  flush(from, "r+");
  outwaitSync(() => renameSync(from, to));
  if (process.platform !== "win32") flush(dirname(to), "r");
}

/**
 * Removes a file or a whole folder, if it is there. Never use `rmSync`: on Windows, Node 23 to
 * 24.13 silently keeps a path that has a letter outside ASCII (nodejs/node, issue 61067).
 */
export function removePath(path: string): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) return outwaitSync(() => unlinkSync(path));
  for (const name of readdirSync(path)) removePath(join(path, name));
  outwaitSync(() => rmdirSync(path));
}
