import type { Result, SolveProgress } from "#shared/result.ts";
import type { SolveRequest } from "../engine/request.ts";

export type Question = Omit<SolveRequest, "settings">;

/** Every analysis gets its solves through this, so its caller decides on settings, threads and storage. */
export type Solve = (
  question: Question,
  onProgress?: (progress: SolveProgress) => void,
) => Promise<Result>;
