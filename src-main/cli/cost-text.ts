import { savingClause } from "#shared/comparison/answer-sentence.ts";
import { capitalised, type Formatter } from "#shared/format.ts";
import { DEFAULT_SETTINGS, type Estimate, type PlanResult } from "#shared/result.ts";

type Costed = Pick<PlanResult, "status" | "cost" | "bound">;

function describeProof({ status, cost, bound }: Costed, format: Formatter, gap: number): string {
  if (status === "optimal")
    return gap > DEFAULT_SETTINGS.gap ? `optimal to within ${format.percent(gap, 4)}` : "optimal";
  if (bound <= 0) return "not proved best";
  return `not proved best: at most ${format.money(cost - bound)} more can be saved`;
}

export function describeCost(result: Costed, format: Formatter, gap: number): string {
  return `${format.money(result.cost)} (${describeProof(result, format, gap)})`;
}

/** In the words of the What if screen. */
export function describeSaving(saving: Estimate, baselineCost: number, format: Formatter): string {
  return `${capitalised(savingClause(saving, baselineCost, format))}.`;
}
