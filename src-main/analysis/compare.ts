import type { Case } from "#shared/case/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Plan } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import type { Estimate, PlanResult, Result, SolveProgress } from "#shared/result.ts";
import type { Solve } from "./solve.ts";

export interface Compared {
  baseline: Result;
  variant: Result;
  saving: Estimate | null;
}

export interface CompareOptions {
  /** Earlier answers for the variant, which speed up its solve. */
  hints?: Plan[];
  onProgress?(side: "baseline" | "variant", progress: SolveProgress): void;
}

/** A plan without its prices: all that a solve needs of an earlier result. */
export function bare({ production, purchases }: Plan): Plan {
  return {
    production,
    purchases: purchases.map(({ plant, supplier, ingredient, quantity, spot }) => ({
      plant,
      supplier,
      ingredient,
      quantity,
      spot,
    })),
  };
}

/** `result`, or `plan` in its place if that is cheaper on the same terms. */
export function improvedBy(data: Case, result: PlanResult, plan: Plan): PlanResult {
  const priced = pricePlan(data, plan).plan;
  if (!priced || !isCheaper(priced.cost, result.cost)) return result;
  return { ...result, ...priced, bound: Math.min(result.bound, priced.cost) };
}

/** Solves both sides, and tries each side's plan on the other, so a saving is never mere luck. */
export async function compare(
  solve: Solve,
  cases: { baseline: Case; variant: Case },
  { hints, onProgress }: CompareOptions = {},
): Promise<Compared> {
  const first = await solve({ case: cases.baseline }, (progress) =>
    onProgress?.("baseline", progress),
  );
  const near = hasPlan(first) ? bare(first) : undefined;
  const earlier = near ? [{ case: cases.baseline, plan: near, bound: first.bound ?? 0 }] : [];
  const variant = await solve({ case: cases.variant, near, hints, earlier }, (progress) =>
    onProgress?.("variant", progress),
  );
  if (!hasPlan(first) || !hasPlan(variant)) return { baseline: first, variant, saving: null };
  const baseline = improvedBy(cases.baseline, first, variant);
  return { baseline, variant, saving: savingBetween(baseline, variant) };
}
