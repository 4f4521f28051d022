import type { Answer, RequestOf } from "#shared/api/api.ts";
import { TODAY_HAS_NO_PERIODS, type Today } from "#shared/comparison/today.ts";
import { formatterFor } from "#shared/format.ts";
import { hasPlan, type Estimate, type SolveProgress } from "#shared/result.ts";
import { compare, type Cases } from "../analysis/compare.ts";
import type { Solve } from "../analysis/solve.ts";
import { priceToday } from "../analysis/today.ts";
import { Refusal } from "./failure.ts";
import type { Context } from "./handler.ts";
import type { LaneSignals } from "./lanes.ts";
import { baselineOf } from "./lookup.ts";

// A screen and its export both ask here, so that they show the same figures.

const NO_SAVING: Estimate = { value: 0, low: 0, high: 0, proved: true };

export async function answer(
  { solves, emit }: Context,
  { lane, improve, ...scenario }: RequestOf<"solve.answer">,
  cases: Cases,
  signals: LaneSignals,
): Promise<Answer> {
  const { caseId, variantId } = scenario;
  const stored = solves.solveFor({ ...signals, caseId, priority: "interactive", improve });
  const solve: Solve = async (question, onProgress) => {
    if (question.case !== cases.baseline && question.case !== cases.variant)
      return stored(question, onProgress);
    const side = question.case === cases.baseline ? baselineOf(caseId) : scenario;
    const result = await stored(solves.withPrevious(side, question), onProgress);
    solves.remember(side, question, result);
    return result;
  };
  const onProgress = (side: "baseline" | "variant", progress: SolveProgress): void =>
    emit({ type: "progress", lane, side, progress });

  if (cases.variant !== cases.baseline) return compare(solve, cases, { onProgress });
  const baseline = await solve({ case: cases.baseline }, (now) => onProgress("baseline", now));
  if (variantId === null) return { baseline, variant: null, saving: null };
  return { baseline, variant: baseline, saving: hasPlan(baseline) ? NO_SAVING : null };
}

/** `null` where the case has no such purchases. It reads them before it first waits. */
export async function today(
  { store, scenarios, solves }: Context,
  { caseId, locale }: { caseId: string; locale?: string },
  { cancelled }: LaneSignals,
): Promise<Today | null> {
  const [data, rows] = store.read(
    () => [scenarios.baseline(caseId), store.cases.purchasesToday(caseId)] as const,
  );
  if (rows.length === 0) return null;
  if (data.periods.length > 0) throw new Refusal("invalid", TODAY_HAS_NO_PERIODS);
  // The check is short, and half of it proves nothing, so "good enough" does not reach it.
  const finished = new AbortController().signal;
  const solve = solves.solveFor({ cancelled, finished, caseId, priority: "interactive" });
  return priceToday(solve, data, rows, formatterFor(data, locale));
}
