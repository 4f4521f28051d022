import { describeRule } from "#shared/case/rule-sentence.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { describeCost } from "./cost-text.ts";
import { explainNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

/** By the first columns, so that a plant's rows stand together. */
function sorted(rows: string[][]): string[][] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return rows.sort(
    ([plantA = "", itemA = ""], [plantB = "", itemB = ""]) =>
      compare(plantA, plantB) || compare(itemA, itemB),
  );
}

function describePlan(plan: PlanResult, format: Formatter): string[] {
  const { money, share, quantity } = format;
  const hasOrders = plan.purchases.some(({ ordered }) => ordered > 0);
  const made = plan.production.filter(({ recipe }) => recipe !== null);
  return [
    textTable(
      ["Supplier", "Volume", "Share", "Discount", "Cost"],
      plan.suppliers.map((each) => [
        each.supplier,
        money(each.volume),
        share(each.share),
        money(each.discount),
        money(each.cost),
      ]),
    ),
    textTable(
      ["Plant", "Ingredient", "Supplier", "Quantity", ...(hasOrders ? ["Ordered"] : []), "Cost"],
      sorted(
        plan.purchases.map((each) => [
          each.plant,
          each.ingredient,
          `${each.supplier}${each.spot ? " (spot)" : ""}`,
          quantity(each.quantity),
          ...(hasOrders ? [quantity(each.ordered)] : []),
          money(each.cost),
        ]),
      ),
      3,
    ),
    made.length > 0 &&
      textTable(
        ["Plant", "Product", "Recipe", "Quantity"],
        sorted(
          made.map((run) => [run.plant, run.product, run.recipe ?? "", quantity(run.quantity)]),
        ),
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
    else if (!hasPlan(result)) explainNoPlan(result);
    else {
      const headline = `${data.name}: ${describeCost(result, format, flags.gap)}`;
      print([headline, ...describePlan(result, format)].join("\n\n"));
    }
    const side = { name: "Baseline", terms: data, changes: [], result };
    if (out) await saveWorkbook(out, { kind: "plan", side });
    return hasPlan(result) ? 0 : 1;
  });
}
