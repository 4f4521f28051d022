import { bare } from "#main/analysis/compare.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { hasPlan } from "#shared/result.ts";
import { median } from "../bench-app.ts";
import { curveEdits } from "../curve-edits.ts";
import { geometricMean, rounded, type Solver } from "./runs.ts";

const EDITS_A_CASE = 11;

/** Where MP2 runs out of time, its limit stands in for its time, and the true ratio is higher. */
export async function compareProofs(
  solve: Solver,
  cases: Case[],
  timeLimit: number,
): Promise<void> {
  const rows = [];
  for (const data of cases) {
    const { result: ours } = await solve(data, { timeLimit });
    const { result: mp2 } = await solve(data, { timeLimit, formulation: "mp2" });
    const cost = required(ours.cost);
    if (
      required(mp2.bound ?? 0) > cost * (1 + 2e-6) ||
      required(ours.bound) > (mp2.cost ?? Infinity) * (1 + 2e-6)
    )
      throw new Error(`${data.name}: the two models disagree.`);
    rows.push({
      case: data.name,
      "ours (s)": rounded(ours.seconds),
      ours: ours.status,
      "MP2 (s)": rounded(mp2.seconds),
      MP2: mp2.status,
      ratio: rounded(mp2.seconds / ours.seconds),
    });
  }
  console.table(rows);
  const ratios = rows.map(({ ratio }) => ratio);
  console.log(
    `Proved optimum: ${rounded(geometricMean(ratios))} times as fast as MP2, and ${Math.min(...ratios)} at the least.\n`,
  );
}

/** The second solve is a what-if's: it knows the baseline's answer, and keeps its plan near it. */
export async function compareEdits(solve: Solver, cases: Case[]): Promise<void> {
  const ratios = { all: [] as number[], costChanged: [] as number[] };
  for (const data of cases) {
    const { result } = await solve(data);
    if (!hasPlan(result)) continue;
    const near = bare(result);
    for (const edited of curveEdits(data, EDITS_A_CASE, 1)) {
      const { result: again } = await solve(
        edited,
        {},
        { near, earlier: [{ case: data, plan: near, bound: result.bound }] },
      );
      const { result: cold } = await solve(edited);
      if (Math.abs(required(again.cost) / required(cold.cost) - 1) > 2e-6)
        throw new Error(`${data.name}: the two solves disagree.`);
      ratios.all.push(cold.seconds / again.seconds);
      if (again.cost !== result.cost) ratios.costChanged.push(cold.seconds / again.seconds);
    }
  }
  const summary = (values: number[]): string =>
    values.length > 0 ? `${rounded(median(values))} over ${values.length}` : "none";
  console.log(
    `Solving again after one dragged corner, times as fast as cold: median ${summary(ratios.all)} edits.`,
  );
  console.log(`Those that changed the best cost: ${summary(ratios.costChanged)}.\n`);
}
