import type { Case } from "#shared/case/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { termsAnswering, withoutTerms } from "#shared/terms/used.ts";

/**
 * What a stand-in case does with a term of the real one.
 * - `kept`: it means the same there.
 * - `dropped`: it is taken out, and the stand-in still answers its question.
 * - `restated`: the stand-in's own code rewrites it.
 * - `unsupported`: there is no stand-in, and its question goes unanswered. This is the safe answer.
 */
export type Handling = "kept" | "dropped" | "restated" | "unsupported";
export type Handlings = Record<TermId, Handling>;

export function unsupportedIn(data: Case, handlings: Handlings): TermId[] {
  return termsAnswering(data, handlings, "unsupported");
}

/** What to build a stand-in from: the case without its dropped terms. `null` if one is unsupported. */
export function standInBase(data: Case, handlings: Handlings): Case | null {
  if (unsupportedIn(data, handlings).length > 0) return null;
  return withoutTerms(data, termsAnswering(data, handlings, "dropped"));
}
