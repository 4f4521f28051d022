import type { Study, StudyAnswer, StudyOrder } from "../analysis/study.ts";
import type { Pool } from "./pool.ts";
import type { Priority, TaskKind } from "./task.ts";

const STUDY_TASK: TaskKind<StudyOrder, never, unknown> = { name: "study" };

export interface StudyOptions {
  priority: Priority;
  timeLimit?: number;
  /** The study then fails as `Cancelled`. */
  cancelled?: AbortSignal;
  /** The study then answers with what it has proved so far. */
  finished?: AbortSignal;
}

export function studyIn(pool: Pool, options: StudyOptions): Study {
  const { priority, cancelled, finished } = options;
  return async (kind, question) => {
    cancelled?.throwIfAborted();
    const timeLimit = finished?.aborted ? 0 : options.timeLimit;
    const { outcome, cancel, finish } = pool.submit(
      STUDY_TASK,
      { kind, question, timeLimit },
      { priority },
    );
    cancelled?.addEventListener("abort", cancel);
    finished?.addEventListener("abort", finish);
    try {
      return (await outcome).output as StudyAnswer<typeof kind>;
    } finally {
      cancelled?.removeEventListener("abort", cancel);
      finished?.removeEventListener("abort", finish);
    }
  };
}
