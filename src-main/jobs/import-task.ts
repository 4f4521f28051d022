import type { ImportProgress } from "#shared/import/preview.ts";
import type { Imported, ImportRequest } from "../files/import/run-import.ts";
import { Cancelled, type TaskHooks, type TaskKind } from "./task.ts";

/** The output is `null` when the task was stopped. */
export const IMPORT_TASK: TaskKind<ImportRequest, ImportProgress, Imported | null> = {
  name: "importFiles",
  isShort: true,
};

export async function importFiles(
  request: ImportRequest,
  hooks: TaskHooks<ImportProgress>,
): Promise<Imported | null> {
  // The workbook library is large, and most workers only ever solve.
  const { runImport } = await import("../files/import/run-import.ts");
  try {
    return runImport(request, (progress) => {
      if (hooks.shouldStop()) throw new Cancelled();
      hooks.onProgress(progress);
    });
  } catch (error) {
    if (error instanceof Cancelled) return null;
    throw error;
  }
}
