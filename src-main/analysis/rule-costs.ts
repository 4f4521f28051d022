import type { RuleCost } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import { hasPlan, savingBetween, type PlanResult } from "#shared/result.ts";
import { bare, improvedBy } from "./compare.ts";
import type { Solve } from "./solve.ts";

/**
 * What each rule that is on costs: the saving if it alone were dropped. A rule that the plan does
 * not sit on is tried too, since it may still keep a tier out of reach.
 */
export function ruleCosts(solve: Solve, data: Case, current: PlanResult): Promise<RuleCost[]> {
  const near = bare(current);
  const rows = data.rules.flatMap((rule, row) => (rule.off ? [] : [row]));
  return Promise.all(
    rows.map(async (row) => {
      const without = await solve({ case: { ...data, rules: data.rules.toSpliced(row, 1) }, near });
      if (!hasPlan(without)) return { row, saving: null };
      return { row, saving: savingBetween(improvedBy(data, current, without), without) };
    }),
  );
}
