import type { Case } from "#shared/case/types.ts";
import type { WorldPart } from "#shared/certainty/world.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Plan } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import type { Estimate, PlanResult, Result, SolveProgress } from "#shared/result.ts";
import type { Question, Solve } from "./solve.ts";

export interface Compared {
  baseline: Result;
  variant: Result;
  saving: Estimate | null;
  world?: WorldPart;
}

export interface Cases {
  baseline: Case;
  variant: Case;
  /** From `worldOf`, where the variant changes the world. */
  world?: Case;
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
    purchases: purchases.map(({ plant, supplier, ingredient, period, quantity, spot }) => ({
      plant,
      supplier,
      ingredient,
      ...(period !== undefined && { period }),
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

/** The question that gives a case the best plan nearest to another case's. */
export function nearTo(data: Case, from: { case: Case; result: Result }): Question {
  if (!hasPlan(from.result)) return { case: data, earlier: [] };
  const near = bare(from.result);
  return { case: data, near, earlier: [{ case: from.case, plan: near, bound: from.result.bound }] };
}

export function savingOf(from: Result, to: Result): Estimate | null {
  return hasPlan(from) && hasPlan(to) ? savingBetween(from, to) : null;
}

/** `result`, improved by the other result's plan where both have one. */
export function triedAgainst(data: Case, result: Result, other: Result): Result {
  return hasPlan(result) && hasPlan(other) ? improvedBy(data, result, other) : result;
}

/** Parts a difference in cost into what the world does and what the deal does. */
export function worldPart(baseline: Result, noDeal: Result, variant: Result): WorldPart {
  const worth = savingOf(noDeal, variant);
  const nothing = worth && noDeal === variant && { value: 0, low: 0, high: 0, proved: true };
  return { result: noDeal, effect: savingOf(baseline, noDeal), worth: nothing || worth };
}

/**
 * Solves both sides, and tries each side's plan on the other, so a saving is never mere luck. In a
 * changed world the variant stays near the plan with no deal there.
 */
export async function compare(
  solve: Solve,
  cases: Cases,
  { hints, onProgress }: CompareOptions = {},
): Promise<Compared> {
  const first = await solve({ case: cases.baseline }, (progress) =>
    onProgress?.("baseline", progress),
  );
  let from = { case: cases.baseline, result: first };
  const between = cases.world === cases.variant ? undefined : cases.world;
  if (between) {
    const hear = ({ plan, ...progress }: SolveProgress): void => onProgress?.("baseline", progress);
    from = { case: between, result: await solve(nearTo(between, from), hear) };
  }
  const variant = await solve({ ...nearTo(cases.variant, from), hints }, (progress) =>
    onProgress?.("variant", progress),
  );
  const baseline = triedAgainst(cases.baseline, first, variant);
  const compared = { baseline, variant, saving: savingOf(baseline, variant) };
  if (!cases.world) return compared;
  const noDeal = between ? triedAgainst(between, from.result, variant) : variant;
  return { ...compared, world: worldPart(baseline, noDeal, variant) };
}
