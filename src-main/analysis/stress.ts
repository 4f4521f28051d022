import type { Case } from "#shared/case/types.ts";
import { HeldPlan } from "#shared/certainty/held-plan.ts";
import { heldIn, onTrueThresholds } from "#shared/certainty/held.ts";
import type { World } from "#shared/certainty/outlook.ts";
import type { InWorld, StressRow } from "#shared/certainty/types.ts";
import { asFarAsTheyFit, inWorld } from "#shared/certainty/world.ts";
import { hasPlan } from "#shared/result.ts";
import { bare } from "./compare.ts";
import type { Solved } from "./near-plans.ts";
import type { Solve } from "./solve.ts";

/** What a plan costs in another world, held and re-planned. */
export async function planIn(solve: Solve, { data, plan }: Solved, world: Case): Promise<InWorld> {
  const held = heldIn(world, new HeldPlan(data, plan));
  const hints = [bare(held.plan)];
  const best = await solve({ case: onTrueThresholds(world), hints, skipExplanation: true });
  return {
    held: held.plan.cost,
    breaks: held.breaks,
    replanned: best.cost,
    proved: best.status === (hasPlan(best) ? "optimal" : "infeasible"),
  };
}

/** A plan in each world, and beside it the plan with no deal, where there is a deal. */
export function stressTable(
  solve: Solve,
  own: Solved,
  noDeal: Solved | undefined,
  worlds: World[],
): Promise<StressRow[]> {
  return Promise.all(
    worlds.map(async ({ name, changes }): Promise<StressRow> => {
      const applied = inWorld(own.data, changes);
      if (!applied.case) return { name, faults: applied.faults.map(({ message }) => message) };
      const [plan, without] = await Promise.all([
        planIn(solve, own, applied.case),
        noDeal && planIn(solve, noDeal, asFarAsTheyFit(noDeal.data, changes)),
      ]);
      return { name, faults: [], plan, ...(without && { noDeal: without }) };
    }),
  );
}
