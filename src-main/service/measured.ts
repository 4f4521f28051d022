import type { Answer, InLane, Measured } from "#shared/api/api.ts";
import { worldOf } from "#shared/certainty/world.ts";
import { hasPlan, type Result } from "#shared/result.ts";
import type { Case } from "#shared/case/types.ts";
import { nearTo, savingOf, triedAgainst, worldPart, type Cases } from "../analysis/compare.ts";
import type { Solved } from "../analysis/near-plans.ts";
import { answer } from "./answers.ts";
import { Refusal } from "./failure.ts";
import type { Context } from "./handler.ts";
import type { LaneSignals } from "./lanes.ts";
import { openLineage } from "./lookup.ts";

/** An answer with its cases. The `baseline` of both is what the variant is measured from. */
export interface MeasuredAnswer {
  answer: Answer;
  cases: Cases;
}

/** From the parent too, the variant's plan is the one that every other screen shows. */
export async function measured(
  context: Context,
  { from, lane, caseId, variantId }: Measured & InLane,
  signals: LaneSignals,
): Promise<MeasuredAnswer> {
  const { store, scenarios, solves } = context;
  const scenario = { caseId, variantId };
  const last = from === "parent" ? openLineage(store, scenario).at(-1) : undefined;
  const parent = last?.parentId ? { caseId, variantId: last.parentId } : undefined;
  const [cases, parentCases] = [scenarios.cases(scenario), parent && scenarios.cases(parent)];
  const own = await answer(context, { ...scenario, lane }, cases, signals);
  if (!last || !parent || !parentCases) return { answer: own, cases };

  const earlier = await answer(context, { ...parent, lane }, parentCases, signals);
  const [terms, variant] = [parentCases.variant, own.variant ?? own.baseline];
  const baseline = triedAgainst(terms, earlier.variant ?? earlier.baseline, variant);
  const world = worldOf(terms, last.changes, cases.variant);
  const measuredCases = { baseline: terms, variant: cases.variant, world };
  const compared = { baseline, variant, saving: savingOf(baseline, variant) };
  if (!world) return { answer: compared, cases: measuredCases };

  const solve = solves.solveFor({ ...signals, caseId, priority: "interactive" });
  const noDeal =
    world === cases.variant
      ? variant
      : triedAgainst(world, await solve(nearTo(world, { case: terms, result: baseline })), variant);
  const parted = { ...compared, world: worldPart(baseline, noDeal, variant) };
  return { answer: parted, cases: measuredCases };
}

function solvedOf(data: Case, result: Result): Solved {
  if (hasPlan(result)) return { data, plan: result };
  throw new Refusal("invalid", "This needs a plan, and there is none.", result.reasons);
}

export function after({ answer: { baseline, variant }, cases }: MeasuredAnswer): Solved {
  return solvedOf(cases.variant, variant ?? baseline);
}

/** Where there is a deal and the world changes too, this is no deal in the changed world. */
export function before({ answer: { baseline, world }, cases }: MeasuredAnswer): Solved {
  return world && cases.world && cases.world !== cases.variant
    ? solvedOf(cases.world, world.result)
    : solvedOf(cases.baseline, baseline);
}
