import type { AnalysisProgress, Settled } from "#shared/leverage/types.ts";
import type { TargetPrices } from "#shared/negotiation/types.ts";
import { analysis } from "#renderer/state/analysis.ts";
import type { Query } from "#renderer/state/query/query.svelte.ts";

export type TargetAnalysis = Query<Settled<TargetPrices>, AnalysisProgress>;

/** Make it in a component. The list fills as its items are worked out. */
export function targetAnalysis(supplier: () => string, ofBaseline = false): TargetAnalysis {
  return analysis("negotiate.targetPrices", () => ({ supplier: supplier() }), {
    ofBaseline,
    hear: (event) =>
      event.type === "targetPrices"
        ? { value: { state: "ready", ...event.list }, progress: event.progress }
        : undefined,
  }).follow();
}
