import type { Case } from "../../src-shared/case/types.ts";
import type { Plan } from "../../src-shared/pricing/types.ts";
import type { SolveProgress, SolverSettings } from "../../src-shared/result.ts";

/** Part of every stored result's key. Raise it when the same request could get another answer. */
export const ENGINE_VERSION = 1;

export interface SolveRequest {
  case: Case;
  settings: SolverSettings;
  /** Among equally cheap plans, prefer one close to this. It also starts the search. */
  near?: Plan;
  /** Plans of similar cases. They only make the solve faster. */
  hints?: Plan[];
  /** With no plan, skip the search for conflicts and remedies. */
  skipExplanation?: boolean;
}

export interface SolveHooks {
  onProgress?(progress: SolveProgress): void;
  /** Polled while solving. Once true, the solve returns its best plan so far. */
  shouldStop?(): boolean;
}
