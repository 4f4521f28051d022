import { modelFor } from "#main/engine/formulations.ts";
import { choicesOf } from "#main/engine/decomposition/choices.ts";
import { marketOf } from "#main/engine/decomposition/market.ts";
import { readCaseFile, writeCaseFile } from "#main/files/case-file.ts";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { median, timed, withService } from "../bench-app.ts";
import { rounded, type Solver } from "./runs.ts";

const REPEATS = 7;

async function stepsOf(solve: Solver, data: Case): Promise<Record<string, number>> {
  const file = writeCaseFile(data);
  const { result: plan } = await solve(data, { timeLimit: 1 });
  return withService(async (call) => {
    // A copy of a case is indexed anew.
    const steps: Record<string, () => unknown> = {
      Reading: () => readCaseFile(file),
      "Building the tier search": () => {
        const index = indexOf({ ...data });
        return marketOf(index, required(choicesOf(index)));
      },
      "Building the general model": () => modelFor({ ...data }, "auto"),
      Pricing: () => required(pricePlan({ ...data }, plan).plan),
      "Reading and storing": () => call("case.open", { file }),
    };
    const times: Record<string, number> = {};
    for (const [name, step] of Object.entries(steps)) {
      const runs: number[] = [];
      while (runs.length < REPEATS) runs.push((await timed(async () => step())).ms);
      times[name] = median(runs);
    }
    return times;
  });
}

export async function compareGrowth(solve: Solver, smaller: Case, larger: Case): Promise<void> {
  const [before, after] = [await stepsOf(solve, smaller), await stepsOf(solve, larger)];
  console.table(
    Object.entries(before).map(([step, ms]) => ({
      step,
      [`${smaller.name} (ms)`]: rounded(ms),
      [`${larger.name} (ms)`]: rounded(required(after[step])),
      ratio: rounded(required(after[step]) / ms),
    })),
  );
}
