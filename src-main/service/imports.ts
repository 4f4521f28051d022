import type { FileContent } from "#shared/api/api.ts";
import type { ImportTarget } from "#shared/import/preview.ts";
import type { Imported } from "../files/import/run-import.ts";

/** An import between its first preview and its commit. */
export interface OpenImport {
  files: FileContent[];
  /** Absent while a preview is being made, so that an outdated one cannot be committed. */
  latest?: Imported & { target: ImportTarget; stamp: string };
}

/** Each holds its files in memory. */
export const MOST_OPEN_IMPORTS = 3;
