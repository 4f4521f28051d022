import { describeRule } from "../../src-shared/case/rule-sentence.ts";
import { formatterFor, type Formatter } from "../../src-shared/format.ts";
import { hasPlan, type PlanResult } from "../../src-shared/result.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson, printMessage } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

export function describeCost(
  { status, cost, bound }: PlanResult,
  format: Formatter,
  gap: number,
): string {
  const proof =
    status === "feasible"
      ? `not proved best: at most ${format.money(cost - bound)} more can be saved`
      : `optimal${gap > 1e-6 ? ` to within ${format.percent(gap, 4)}` : ""}`;
  return `${format.money(cost)} (${proof})`;
}

function describePlan(plan: PlanResult, format: Formatter): string[] {
  const { money, percent, quantity } = format;
  const hasOrders = plan.purchases.some(({ ordered }) => ordered > 0);
  const made = plan.production.filter(({ recipe }) => recipe !== null);
  return [
    textTable(
      ["Supplier", "Volume", "Share", "Discount", "Cost"],
      plan.suppliers.map((each) => [
        each.supplier,
        money(each.volume),
        percent(each.share),
        money(each.discount),
        money(each.cost),
      ]),
    ),
    textTable(
      ["Plant", "Ingredient", "Supplier", "Quantity", ...(hasOrders ? ["Ordered"] : []), "Cost"],
      plan.purchases.map((each) => [
        each.plant,
        each.ingredient,
        `${each.supplier}${each.spot ? " (spot)" : ""}`,
        quantity(each.quantity),
        ...(hasOrders ? [quantity(each.ordered)] : []),
        money(each.cost),
      ]),
      3,
    ),
    made.length > 0 &&
      textTable(
        ["Plant", "Product", "Recipe", "Quantity"],
        made.map((run) => [run.plant, run.product, run.recipe ?? "", quantity(run.quantity)]),
        3,
      ),
    plan.binding.length > 0 &&
      ["Rules that bind:", ...plan.binding.map(({ rule }) => describeRule(rule, format))].join(
        "\n  ",
      ),
  ].filter((part) => part !== false);
}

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
    else if (!hasPlan(result)) printMessage(["No plan.", ...result.reasons].join("\n"));
    else {
      const headline = `${data.name}: ${describeCost(result, format, flags.gap)}`;
      print([headline, ...describePlan(result, format)].join("\n\n"));
    }
    const side = { name: "Baseline", terms: data, changes: [], result };
    if (out) await saveWorkbook(out, { kind: "plan", side });
    return hasPlan(result) ? 0 : 1;
  });
}
