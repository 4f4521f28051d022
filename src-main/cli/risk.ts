import { describeProblem } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { readScenarios, type WeightedWorld } from "#shared/certainty/read-scenarios.ts";
import type { InWorld } from "#shared/certainty/types.ts";
import { sum } from "#shared/collections.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { hasPlan } from "#shared/result.ts";
import { planIn } from "../analysis/stress.ts";
import { readJsonFile } from "../files/json-file.ts";
import { firstLines } from "../service/first-lines.ts";
import { BadInput } from "./bad-input.ts";
import { describeCost } from "./cost-text.ts";
import { reportNoPlan } from "./no-plan.ts";
import { readFile } from "./read-input.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";

const MOST_BREAKS_SHOWN = 5;

type Row = InWorld & { name: string; weight: number };

function readWorlds(data: Case, path: string): WeightedWorld[] {
  const { value, problems } = readJsonFile(readFile(path));
  const read = problems.length > 0 ? undefined : readScenarios(data, value);
  const faults = read?.faults ?? problems.map(describeProblem);
  if (read && faults.length === 0) return read.worlds;
  throw new BadInput(faults.map((fault) => `${path}: ${fault}`));
}

/** `null` where a scenario that has any weight has no such cost. */
function meanOf(rows: Row[], field: "held" | "replanned"): number | null {
  const weighted = rows.filter(({ weight }) => weight > 0);
  if (weighted.some((row) => row[field] === null)) return null;
  return sum(weighted, (row) => row.weight * (row[field] ?? 0)) / sum(rows, ({ weight }) => weight);
}

export function describeRows(rows: Row[], format: Formatter): string[] {
  const money = (cost: number | null): string => (cost === null ? "No plan" : format.money(cost));
  const isMeanProved = rows.every(({ weight, proved }) => proved || weight === 0);
  const replannedMean = `${isMeanProved ? "" : "* "}${money(meanOf(rows, "replanned"))}`;
  const table = textTable(
    ["Scenario", "Weight", "Plan held", "Re-planned"],
    [
      ...rows.map(({ name, weight, held, replanned, proved }) => [
        name,
        format.number(weight),
        money(held),
        `${proved ? "" : "* "}${money(replanned)}`,
      ]),
      ["Weighted mean", "", money(meanOf(rows, "held")), replannedMean],
    ],
  );
  const notes = rows.flatMap(({ name, breaks }) => {
    const lines = firstLines(breaks, MOST_BREAKS_SHOWN);
    return breaks.length > 0
      ? [`In “${name}” the held plan is not allowed:`, ...lines].join("\n  ")
      : [];
  });
  return [table, ...(rows.every(({ proved }) => proved) ? [] : ["* Not proved."]), ...notes];
}

export function riskCommand(
  paths: string[],
  flags: SolverFlags & { scenarios: string },
): Promise<number> {
  return withSolver(paths, flags, async (data, solve) => {
    const worlds = readWorlds(data, flags.scenarios);
    const plan = await solve({ case: data });
    const nothing = { plan, held: null, replanned: null, scenarios: [] };
    if (!hasPlan(plan)) return reportNoPlan(plan, flags.json ? nothing : undefined);
    const scenarios = await Promise.all(
      worlds.map(async ({ name, weight, case: world }) => ({
        name,
        weight,
        ...(await planIn(solve, { data, plan }, world)),
      })),
    );
    const [held, replanned] = [meanOf(scenarios, "held"), meanOf(scenarios, "replanned")];
    const format = formatterFor(data);
    const headline = `${data.name}: ${describeCost(plan, format, flags.gap)}`;
    if (flags.json) printJson({ plan, held, replanned, scenarios });
    else print([headline, ...describeRows(scenarios, format)].join("\n\n"));
    return 0;
  });
}
