import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { readCaseFile } from "#main/files/case-file.ts";
import { Pool } from "#main/jobs/pool.ts";
import { SOLVE_TASK } from "#main/jobs/solve-task.ts";
import type { SolveRequest } from "#main/engine/request.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { DEFAULT_SETTINGS, type Result, type SolverSettings } from "#shared/result.ts";
import { generateCase } from "../generator.ts";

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
  const name = basename(path, ".gz");
  const bytes = name === basename(path) ? readFileSync(path) : gunzipSync(readFileSync(path));
  return { ...required(readCaseFile({ name, bytes }).case), name: basename(name, ".json") };
}

/** A partner that starts from the sources would take a second to load them, which no user waits for. */
export function builtWorker(): URL {
  const file = new URL("../../out/main/worker.js", import.meta.url);
  if (!existsSync(file)) throw new Error("Run `npm run build` first.");
  return file;
}

/** Lends `work` one worker, as the app would have it. Its solves run one at a time. */
export async function withWorker<T>(
  work: (solve: Solver) => Promise<T>,
  workerFile: string | URL = new URL("../../src-main/jobs/worker.ts", import.meta.url),
): Promise<T> {
  const pool = new Pool({ workerFile, size: 1 });
  try {
    const solve: Solver = async (data, settings, more) => {
      const trace: Sample[] = [];
      const request = { case: data, settings: { ...DEFAULT_SETTINGS, ...settings }, ...more };
      const { output: result } = await pool.submit(SOLVE_TASK, request, {
        onProgress: ({ seconds, cost }) => void (cost !== null && trace.push({ seconds, cost })),
      }).outcome;
      if (result.cost !== null) trace.push({ seconds: result.seconds, cost: result.cost });
      return { result, trace };
    };
    // A worker in the app has solved before, so every side starts with its code compiled.
    await solve(generateCase("flexible", 0), { timeLimit: 2 });
    return await work(solve);
  } finally {
    await pool.close();
  }
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
