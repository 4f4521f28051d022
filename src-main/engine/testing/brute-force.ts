import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { loadSolver } from "../program/highs.ts";
import { LpSolver, type Range } from "../program/lp-solver.ts";
import type { Program } from "../program/program.ts";
import { scale } from "../program/scaling.ts";
import { plainProgram, type Aim } from "./plain-program.ts";

/** For counting lots, each combination may take this many LPs on average. */
const LPS_A_COMBINATION = 20;

/**
 * The least cost, from one plain LP for every combination of tiers, deals, breaks, orders and
 * suppliers, and for every count of lots that could beat the best so far. It has no binaries and no
 * derived bounds. `null` means no plan; `undefined`, more than `mostCombinations`.
 */
export async function bruteForce(
  data: Case,
  mostCombinations: number,
  aim?: Aim,
): Promise<number | null | undefined> {
  await loadSolver();
  const index = indexOf(lowered(data));
  const sizes: number[] = [];
  plainProgram(index, (size) => (sizes.push(size), 0));
  const count = sizes.reduce((product, size) => product * size, 1);
  if (count > mostCombinations) return undefined;
  const found = { best: Infinity, lpsLeft: LPS_A_COMBINATION * mostCombinations };
  for (let combination = 0; combination < count; combination++) {
    let rest = combination;
    const program = plainProgram(
      index,
      (size) => {
        const choice = rest % size;
        rest = Math.floor(rest / size);
        return choice;
      },
      aim,
    );
    if (!program.contradictory) countLots(program, found);
    if (found.lpsLeft <= 0) return undefined;
  }
  return found.best < Infinity ? found.best : null;
}

function countLots(program: Program, found: { best: number; lpsLeft: number }): void {
  const lp = new LpSolver(scale(program, 1, true));
  const visit = (ranges: Map<number, Range>): void => {
    const solution = found.lpsLeft-- > 0 ? lp.solve(ranges) : null;
    if (!solution || solution.objective >= found.best) return;
    const { values, objective } = solution;
    const column = program.columns.findIndex(
      ({ whole }, at) => whole && Math.abs(values[at] - Math.round(values[at])) > 1e-7,
    );
    if (column < 0) return void (found.best = objective);
    const [lower, upper] = ranges.get(column) ?? [0, program.columns[column].upper];
    visit(new Map(ranges).set(column, [lower, Math.floor(values[column])]));
    visit(new Map(ranges).set(column, [Math.ceil(values[column]), upper]));
  };
  visit(new Map());
  lp.dispose();
}
