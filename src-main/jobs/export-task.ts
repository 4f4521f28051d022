import type { Exported, ExportOrder } from "../files/export/write-export.ts";
import type { TaskKind } from "./task.ts";

export const EXPORT_TASK: TaskKind<ExportOrder, never, Exported> = {
  name: "export",
  isShort: true,
};

/** The writer is loaded on first use, so that a worker's first solve does not wait for it. */
export async function runExport(order: ExportOrder): Promise<Exported> {
  const { writeExport } = await import("../files/export/write-export.ts");
  return writeExport(order);
}
