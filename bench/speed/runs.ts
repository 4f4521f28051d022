import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readCaseFile } from "#main/files/case-file.ts";
import { Pool } from "#main/jobs/pool.ts";
import { SOLVE_TASK } from "#main/jobs/solve-task.ts";
import type { SolveRequest } from "#main/engine/request.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { DEFAULT_SETTINGS, type Result, type SolverSettings } from "#shared/result.ts";

export interface Sample {
  seconds: number;
  cost: number;
}

export interface Run {
  result: Result;
  /** The best cost as time went on. */
  trace: Sample[];
}

export type Solver = (
  data: Case,
  settings?: Partial<SolverSettings>,
  more?: Partial<SolveRequest>,
) => Promise<Run>;

export function caseIn(path: string): Case {
  const { case: data } = readCaseFile({ name: path, bytes: readFileSync(path) });
  return { ...required(data), name: basename(path, ".json") };
}

/** Lends `work` one worker, as the app would have it. Its solves run one at a time. */
export async function withWorker<T>(work: (solve: Solver) => Promise<T>): Promise<T> {
  const pool = new Pool({
    workerFile: new URL("../../src-main/jobs/worker.ts", import.meta.url),
    size: 1,
  });
  try {
    return await work(async (data, settings, more) => {
      const trace: Sample[] = [];
      const request = { case: data, settings: { ...DEFAULT_SETTINGS, ...settings }, ...more };
      const { output: result } = await pool.submit(SOLVE_TASK, request, {
        onProgress: ({ seconds, cost }) => void (cost !== null && trace.push({ seconds, cost })),
      }).outcome;
      if (result.cost !== null) trace.push({ seconds: result.seconds, cost: result.cost });
      return { result, trace };
    });
  } finally {
    await pool.close();
  }
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
