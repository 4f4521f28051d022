import type { Case } from "#shared/case/types.ts";
import { formatterFor } from "#shared/format.ts";
import type { SolveProgress } from "#shared/result.ts";
import type { Solve } from "../analysis/solve.ts";
import type { Study } from "../analysis/study.ts";
import { WORKER_FILE } from "../browser/built-files.ts";
import { refusalOf } from "../engine/paper/scope.ts";
import { Pool } from "../jobs/pool.ts";
import { solveIn } from "../jobs/solve-task.ts";
import { studyIn } from "../jobs/study-task.ts";
import { BadInput } from "./bad-input.ts";
import { readCase } from "./read-input.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { stopSignal } from "./stop-signal.ts";
import { printMessage, showStatus } from "./terminal.ts";

function describeProgress(data: Case, { seconds, cost, bound }: SolveProgress): string {
  const format = formatterFor(data);
  const time = `${seconds.toFixed(0)} s`;
  if (cost === null) return `${time}: looking for a first plan`;
  const room = bound > 0 ? `, at most ${format.money(cost - bound)} more to save` : "";
  return `${time}: ${format.money(cost)}${room}. Ctrl+C keeps it`;
}

/** Reads a case, and lends `work` a solver. After Ctrl+C, every solve returns its best plan so far. */
export async function withSolver<T>(
  paths: string[],
  {
    overbuy,
    gap,
    timeLimit,
    formulation,
    decimal,
    answer,
    markMade,
    everyCore,
  }: SolverFlags & { everyCore?: boolean },
  work: (data: Case, solve: Solve, study: Study) => Promise<T>,
): Promise<T> {
  const pool = new Pool({ workerFile: WORKER_FILE, onNotice: printMessage });
  if (everyCore) pool.warm();
  try {
    let data = await readCase(paths, { decimal, answer, markMade });
    if (overbuy || formulation === "mp3")
      data = { ...data, options: { ...data.options, overbuy: true } };
    const finish = new AbortController();
    void stopSignal().then(() => finish.abort());
    const solve = solveIn(pool, { gap, timeLimit, formulation }, finish.signal);
    const watched: Solve = async (question, onProgress) => {
      const refusal = refusalOf(question.case, formulation);
      if (refusal) throw new BadInput([`${refusal} Leave out --formulation.`]);
      return solve(question, (progress) => {
        showStatus(describeProgress(data, progress));
        onProgress?.(progress);
      }).finally(() => showStatus(""));
    };
    const study = studyIn(pool, { priority: "interactive", timeLimit, finished: finish.signal });
    return await work(data, watched, study);
  } finally {
    await pool.close();
  }
}
