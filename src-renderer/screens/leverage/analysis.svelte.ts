import type { AnalysisProgress, Figure } from "#shared/leverage/types.ts";
import type { LeverageTable, ResponseCurve } from "#shared/leverage/types.ts";
import { analysis } from "#renderer/state/analysis.ts";
import { counterpart } from "#renderer/state/counterpart.svelte.ts";
import type { Query } from "#renderer/state/query/query.svelte.ts";

export type TableAnalysis = Query<LeverageTable, AnalysisProgress>;
export type CurveAnalysis = Query<Figure<ResponseCurve>, AnalysisProgress>;

/** Make these in a component. Each runs while that is shown, and again when its question changes. */
export function tableAnalysis(ofBaseline = false): TableAnalysis {
  return analysis("leverage.table", () => ({}), {
    ofBaseline,
    hints: () => ({ first: counterpart.name }),
    hear: (event) =>
      event.type === "leverageTable" ? { value: event.table, progress: event.progress } : undefined,
  }).follow();
}

export function curveAnalysis(
  question: () => { supplier: string; upTo: number },
  ofBaseline = false,
): CurveAnalysis {
  return analysis("leverage.response", question, {
    ofBaseline,
    hear: (event) =>
      event.type === "responseCurve"
        ? { value: { state: "ready", ...event.curve }, progress: event.progress }
        : undefined,
  }).follow();
}
