import type { Inspection } from "../analysis/lab.ts";
import { runStudy } from "../analysis/study.ts";
import { exportModel, inspectModel } from "../engine/inspect.ts";
import { runExport } from "./export-task.ts";
import { importFiles } from "./import-task.ts";
import type { ModelOrder } from "./lab-tasks.ts";

/** What a worker does for each kind of task, apart from a solve. */
export const RUNNERS = {
  importFiles,
  export: runExport,
  study: runStudy,
  inspectModel: (asked: Inspection) => inspectModel(asked.case, asked.model, asked.timeLimit),
  exportModel: (order: ModelOrder) => exportModel(order.case, order.model, order.format),
};
