import { randomUUID } from "node:crypto";
import { readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import type { FileContent } from "#shared/api/api.ts";
import { MAX_FILE_BYTES, messageOf, TOO_LARGE } from "#shared/api/wire.ts";
import { outwait } from "../store/outwait.ts";

const NO_RIGHT = "Another program has it open, or you have no right to use it.";
const CAUSES: Record<string, string> = {
  EACCES: NO_RIGHT,
  EPERM: NO_RIGHT,
  EBUSY: "Another program has it open.",
  EISDIR: "It is a folder.",
  ENOENT: "It, or its folder, is no longer there.",
  ENOSPC: "The disk is full.",
  EROFS: "The disk is read-only.",
};

function failed(file: string, verb: string, cause: unknown): Error {
  const why = CAUSES[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
  return new Error(`“${path.basename(file)}” was not ${verb}. ${why}`, { cause });
}

export async function readFiles(files: string[]): Promise<FileContent[]> {
  const contents: FileContent[] = [];
  let total = 0;
  for (const file of files) {
    try {
      total += (await stat(file)).size;
      if (total > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
      // Copied, because a small Buffer shares its memory with others, and IPC would send it all.
      contents.push({ name: path.basename(file), bytes: new Uint8Array(await readFile(file)) });
    } catch (error) {
      throw failed(file, "opened", error);
    }
  }
  return contents;
}

/** Writes beside the file and then renames, so that a failure leaves an earlier version whole. */
export async function replaceFile(file: string, bytes: Uint8Array): Promise<void> {
  const draft = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    const earlier = await stat(file).catch(() => null);
    await writeFile(draft, bytes, { flush: true, mode: earlier?.mode });
    await outwait(() => rename(draft, file));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw failed(file, "saved", error);
  }
}
