import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { Needs } from "./needs.ts";
import type { Goal } from "./overbuy-reasons.ts";
import type { UseSpans } from "./production.ts";
import { shareGoals } from "./share-goals.ts";

export type { Goal as Need };

export interface ShareNeeds {
  needs: Map<Source, Goal>;
  areEnough: boolean;
}

/** `shareGoals` under its first release's name. What recipes can use is read from the case. */
export function shareNeeds(
  index: CaseIndex,
  _uses: UseSpans,
  otherLimits: ReadonlyMap<Source, number>,
): ShareNeeds {
  const { goals, areEnough } = shareGoals(index, new Needs(index), otherLimits);
  return { needs: goals, areEnough };
}
