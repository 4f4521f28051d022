import type { FileContent } from "#shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "#shared/api/wire.ts";
import { sum } from "#shared/collections.ts";

export async function readFiles(files: File[]): Promise<FileContent[]> {
  if (sum(files, (file) => file.size) > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  return Promise.all(
    files.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
