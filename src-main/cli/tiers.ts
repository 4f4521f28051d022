import { formatterFor } from "#shared/format.ts";
import { amountText, COURSE_LABELS, courseText, tierText } from "#shared/periods/course-text.ts";
import { hasPlan } from "#shared/result.ts";
import { midYearTiers } from "../analysis/mid-year.ts";
import { describeCost } from "./cost-text.ts";
import { reportNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { withSolver } from "./with-solver.ts";

export function tiersCommand(paths: string[], flags: SolverFlags): Promise<number> {
  return withSolver(paths, flags, async (data, solve) => {
    const plan = await solve({ case: data });
    if (!hasPlan(plan))
      return reportNoPlan(plan, flags.json ? { cost: null, tiers: [] } : undefined);
    const tiers = await midYearTiers(solve, data, plan);
    if (flags.json) {
      printJson({
        cost: plan.cost,
        tiers: tiers.map(({ course, ...tier }) => ({ ...tier, ...course })),
      });
      return 0;
    }
    const format = formatterFor(data);
    const paragraphs = tiers.map((tier) => {
      const [from, bought, planned] = [tier.from, tier.bought, tier.planned].map((amount) =>
        amountText(tier, amount, format),
      );
      return [
        `${tier.supplier}, ${tierText(tier, format)} from ${from}: ${COURSE_LABELS[tier.course.state].toLowerCase()}`,
        `Bought so far ${bought}, and in the whole plan ${planned}. On that, the tier is worth ${format.money(tier.worth ?? 0)}.`,
        courseText(tier, format),
      ].join("\n  ");
    });
    print(`${data.name}: ${describeCost(plan, format, flags.gap)}\n`);
    print(paragraphs.join("\n\n") || "No supplier has a tier to reach.");
    return 0;
  });
}
