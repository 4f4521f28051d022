import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Damage } from "#shared/api/backups.ts";
import { stampOf } from "./backups.ts";
import {
  copyPrivately,
  hasContent,
  makePrivateFolder,
  OWNER_ONLY,
  putInPlace,
  removePath,
} from "./disk.ts";

const DAMAGED_FOLDER = "damaged";

/** A file, so that the offer of a backup outlasts a restart and any database. */
function noteIn(dataDir: string): string {
  return join(dataDir, "damage.json");
}

export function readDamage(dataDir: string): Damage | null {
  const note = noteIn(dataDir);
  if (!existsSync(note)) return null;
  try {
    return JSON.parse(readFileSync(note, "utf8"));
  } catch {
    // The disk that spoilt the database may spoil this too, which must not stop a restore.
    const keptIn = join(dataDir, DAMAGED_FOLDER);
    return {
      foundAt: statSync(note).mtime.toISOString(),
      keptIn: existsSync(keptIn) ? keptIn : null,
    };
  }
}

export function forgetDamage(dataDir: string): void {
  removePath(noteIn(dataDir));
}

/** Copies what there is of the database and its log to a new folder, and notes the damage. */
export function keepDamaged(dataDir: string, file: string): void {
  const now = new Date();
  const folder = join(dataDir, DAMAGED_FOLDER, stampOf(now));
  const parts = [file, `${file}-wal`].filter(hasContent);
  const damage: Damage = { foundAt: now.toISOString(), keptIn: parts.length > 0 ? folder : null };
  const draft = `${noteIn(dataDir)}.unfinished`;
  try {
    if (parts.length > 0) makePrivateFolder(folder);
    for (const part of parts) copyPrivately(part, join(folder, basename(part)));
    writeFileSync(draft, JSON.stringify(damage), { mode: OWNER_ONLY });
  } catch (error) {
    for (const path of [folder, draft]) removePath(path);
    throw error;
  }
  putInPlace(draft, noteIn(dataDir));
}
