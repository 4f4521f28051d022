import type { Case } from "#shared/case/types.ts";
import type { LabSize, ModelFormat } from "#shared/lab/types.ts";
import type { Formulation, Result } from "#shared/result.ts";
import type { Inspection, Instruments } from "../analysis/lab.ts";
import type { SolveRequest } from "../engine/request.ts";
import type { Pool } from "./pool.ts";
import { SOLVE_TASK } from "./solve-task.ts";
import { WorkerFailure, type TaskKind } from "./task.ts";

export interface ModelOrder {
  case: Case;
  model: Formulation;
  format: ModelFormat;
}

export const MODEL_FILE_TASK: TaskKind<ModelOrder, never, Uint8Array> = {
  name: "exportModel",
  isShort: true,
};

const INSPECT_TASK: TaskKind<Inspection, never, LabSize> = { name: "inspectModel" };

/** With no `resume` and no `salvage`, nothing of an interrupted solve reaches the one that is timed. */
const COLD_SOLVE_TASK: TaskKind<SolveRequest, unknown, Result> = {
  name: SOLVE_TASK.name,
  timeLimit: SOLVE_TASK.timeLimit,
};

/** The lab's work yields to any other in the pool, and fails as `Cancelled` once `cancelled` aborts. */
export function instrumentsIn(pool: Pool, cancelled: AbortSignal): Instruments {
  async function run<Input, Output>(
    kind: TaskKind<Input, unknown, Output>,
    input: Input,
  ): Promise<Output | null> {
    cancelled.throwIfAborted();
    const { outcome, cancel } = pool.submit(kind, input, { priority: "background" });
    cancelled.addEventListener("abort", cancel);
    try {
      return (await outcome).output;
    } catch (error) {
      if (error instanceof WorkerFailure) return null;
      throw error;
    } finally {
      cancelled.removeEventListener("abort", cancel);
    }
  }
  return {
    inspect: (inspection) => run(INSPECT_TASK, inspection),
    solve: (request) => run(COLD_SOLVE_TASK, request),
  };
}
