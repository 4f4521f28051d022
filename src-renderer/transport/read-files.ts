import type { FileContent } from "../../src-shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "../../src-shared/api/wire.ts";
import { sum } from "../../src-shared/collections.ts";

export async function readFiles(files: File[]): Promise<FileContent[]> {
  if (sum(files, (file) => file.size) > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  return Promise.all(
    files.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
