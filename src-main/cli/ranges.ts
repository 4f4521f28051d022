import { isProved } from "#shared/certainty/near-ties.ts";
import type { End, Range, Ranges } from "#shared/certainty/types.ts";
import { businessIn } from "#shared/comparison/compare-plans.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { ranges } from "../analysis/near-plans.ts";
import { describeCost } from "./cost-text.ts";
import { reportNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";

function asJson({ low, high }: Range): object {
  return { low: low.bound, high: high.bound, lowProved: low.proved, highProved: high.proved };
}

function rangesTable({ suppliers }: Ranges, plan: PlanResult, { money }: Formatter): string {
  const text = ({ bound, proved }: End): string => `${proved ? "" : "* "}${money(bound)}`;
  const row = (supplier: string, { low, high }: Range, plant?: string): string[] => [
    supplier,
    plant ?? "Company",
    text(low),
    money(businessIn(plan, supplier, plant)?.volume ?? 0),
    text(high),
  ];
  const rows = suppliers.flatMap(({ supplier, plants, ...company }) => [
    row(supplier, company),
    ...(plants.length > 1 ? plants.map((at) => row(supplier, at, at.plant)) : []),
  ]);
  const table = textTable(["Supplier", "Where", "Least", "In the plan", "Most"], rows, 2);
  return suppliers.flatMap((one) => [one, ...one.plants]).every(isProved)
    ? table
    : `${table}\n\n* Not proved: the true range may be narrower.`;
}

export function rangesCommand(
  paths: string[],
  { within, ...flags }: SolverFlags & { within: number },
): Promise<number> {
  return withSolver(paths, flags, async (data, solve, study) => {
    const plan = await solve({ case: data });
    if (!hasPlan(plan))
      return reportNoPlan(plan, flags.json ? { cost: null, within, suppliers: [] } : undefined);
    const slack = within * Math.abs(plan.cost);
    const found = await ranges(study, { data, plan }, slack, "volume");
    const format = formatterFor(data);
    if (flags.json) {
      const suppliers = found.suppliers.map(({ supplier, plants, ...company }) => ({
        supplier,
        ...asJson(company),
        plants: plants.map((at) => ({ plant: at.plant, ...asJson(at) })),
      }));
      printJson({ cost: plan.cost, within, suppliers });
    } else {
      print(`${data.name}: ${describeCost(plan, format, flags.gap)}`);
      print(`Business volume in the plans that cost at most ${format.money(slack)} more:\n`);
      print(rangesTable(found, plan, format));
    }
    return 0;
  });
}
