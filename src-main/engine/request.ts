import { join } from "node:path";
import type { Case } from "#shared/case/types.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { SolveProgress, SolverSettings } from "#shared/result.ts";
import type { StartPartner } from "./partner/job.ts";
import type { Earlier } from "./search/earlier-proof.ts";
import { sourceDigest } from "./source-digest.ts";

/** Set by the build, which ships no sources. */
declare const BUILT_ENGINE_VERSION: number | undefined;

/** Part of every stored result's key, so that none outlives a change to the engine or to pricing. */
export const ENGINE_VERSION =
  typeof BUILT_ENGINE_VERSION === "number"
    ? BUILT_ENGINE_VERSION
    : sourceDigest(join(import.meta.dirname, "..", ".."));

export type { Earlier };

export interface SolveRequest {
  case: Case;
  settings: SolverSettings;
  /** Among equally cheap plans, prefer one close to this. It also starts the search. */
  near?: Plan;
  /** Plans of similar cases. They only make the solve faster. */
  hints?: Plan[];
  /** Where only discounts have changed since one of these, part of its proof is used again. */
  earlier?: Earlier[];
  /** With no plan, skip the search for conflicts and remedies. */
  skipExplanation?: boolean;
}

export interface SolveHooks {
  onProgress?(progress: SolveProgress): void;
  /** Polled while solving. Once true, the solve returns its best plan so far. */
  shouldStop?(): boolean;
  /** Without it, a long solve does all of its work on one thread. */
  startPartner?: StartPartner;
}
