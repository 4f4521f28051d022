import { readFileSync, writeFileSync } from "node:fs";

const PAGE = 4096;

/** Overwrites every page but the first, so that the file still looks like a database. */
export function spoil(file: string): Buffer {
  const bytes = readFileSync(file).fill("spoilt", PAGE);
  writeFileSync(file, bytes, { flag: "r+" });
  return bytes;
}
