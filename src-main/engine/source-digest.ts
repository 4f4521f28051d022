import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { posix, join } from "node:path";

const ENTRY = "src-main/engine/solve.ts";
const SOLVER = "node_modules/highs/package.json";
const IMPORT = /^(?:import|export)\s+(?!type\s)(?:[^;"]*?\sfrom\s+)?"([.#][^"]+)"/gm;

/**
 * A number that changes with the solver, and with any source file that a solve runs: the engine,
 * pricing and the terms. It follows the imports, so that no list has to be kept.
 */
export function sourceDigest(root: string): number {
  const hash = createHash("sha256");
  const files = new Set([SOLVER, ENTRY]);
  for (const file of files) {
    const text = readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n");
    hash.update(text);
    for (const [, path = ""] of text.matchAll(IMPORT))
      files.add(
        path.startsWith("#") ? `src-${path.slice(1)}` : posix.join(posix.dirname(file), path),
      );
  }
  return hash.digest().readUIntBE(0, 6);
}
