import { formatterFor } from "#shared/format.ts";
import { hasPlan } from "#shared/result.ts";
import { describeCost } from "./cost-text.ts";
import { explainNoPlan } from "./no-plan.ts";
import { describePlan } from "./plan-text.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

export function solveCommand(
  paths: string[],
  flags: SolverFlags & { out?: string },
): Promise<number> {
  const { out } = flags;
  if (out !== undefined) checkOutput(out, [".xlsx"], paths);
  return withSolver(paths, flags, async (data, solve) => {
    const result = await solve({ case: data });
    const format = formatterFor(data);
    if (flags.json) printJson(result);
    else if (!hasPlan(result)) explainNoPlan(result);
    else {
      const headline = `${data.name}: ${describeCost(result, format, flags.gap)}`;
      print([headline, ...describePlan(data, result, format)].join("\n\n"));
    }
    const side = { name: "Baseline", terms: data, changes: [], result };
    if (out) await saveWorkbook(out, { kind: "plan", side });
    return hasPlan(result) ? 0 : 1;
  });
}
