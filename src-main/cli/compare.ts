import { businessMoved, holdingsOf } from "#shared/certainty/moved.ts";
import type { MovePoint } from "#shared/certainty/types.ts";
import { worldOf } from "#shared/certainty/world.ts";
import { describeChange } from "#shared/changes/change.ts";
import { distinct } from "#shared/collections.ts";
import { effectClause, savingClause } from "#shared/comparison/answer-sentence.ts";
import { capitalised, formatterFor, type Formatter } from "#shared/format.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan, type Estimate, type PlanResult } from "#shared/result.ts";
import { compare, type Compared } from "../analysis/compare.ts";
import { leastMove } from "../analysis/near-plans.ts";
import { describeCost, describeSaving } from "./cost-text.ts";
import { explainNoPlan } from "./no-plan.ts";
import { readVariant } from "./read-input.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

function sharesTable(sides: PricedPlan[], { money, share }: Formatter): string {
  const names = distinct(sides.flatMap((side) => side.suppliers.map(({ supplier }) => supplier)));
  return textTable(
    ["Supplier", "Share before", "Share after", "Volume before", "Volume after"],
    names.map((name) => {
      const own = sides.map((side) => side.suppliers.find(({ supplier }) => supplier === name));
      return [
        name,
        ...own.map((business) => share(business?.share ?? 0)),
        ...own.map((business) => money(business?.volume ?? 0)),
      ];
    }),
  );
}

export interface CompareFlags extends SolverFlags {
  changes: string;
  out?: string;
  within?: number;
}

/** A change in the world is never called a saving. */
function describeDifference(
  { world }: Compared,
  saving: Estimate,
  { baseline, variant }: Record<"baseline" | "variant", PlanResult>,
  format: Formatter,
): string {
  if (!world) return describeSaving(saving, baseline.cost, format);
  const { result, effect, worth } = world;
  if (result === variant) return `${capitalised(effectClause(saving, baseline.cost, format))}.`;
  if (!effect || !worth || !hasPlan(result))
    return `With no deal there is no plan in this world. Against the baseline, ${effectClause(saving, baseline.cost, format)}.`;
  return [
    `Against no deal in this world, ${savingClause(worth, result.cost, format)}.`,
    `By the change in the world alone, ${effectClause(effect, baseline.cost, format)}.`,
  ].join("\n");
}

function describeLeastMove(
  { plan, moved, proved }: MovePoint,
  [baseline, variant]: [PlanResult, PlanResult],
  format: Formatter,
): string {
  const { money } = format;
  const most = businessMoved(holdingsOf(baseline), holdingsOf(variant));
  return [
    `\nThe best plan moves ${money(most)} of business.`,
    `For ${money(Math.max(0, plan.cost - variant.cost))} more, this one moves ${money(moved)}${proved ? "" : ", which is not proved least"}:`,
    `\n${sharesTable([baseline, plan], format)}`,
  ].join("\n");
}

/** The plan that moves least, as a result. Its `status` speaks of its cost, as everywhere. */
function asResult({ plan, moved, proved }: MovePoint, best: PlanResult): object {
  const isBest = best.status === "optimal" && !isCheaper(best.cost, plan.cost);
  const status = isBest ? "optimal" : "feasible";
  return { ...best, ...plan, status, moved, movedProved: proved && best.status === "optimal" };
}

export function compareCommand(paths: string[], flags: CompareFlags): Promise<number> {
  const { out } = flags;
  if (out !== undefined) checkOutput(out, [".xlsx"], [...paths, flags.changes]);
  return withSolver(paths, flags, async (data, solve, study) => {
    const read = readVariant(data, flags.changes);
    const compared = await compare(solve, {
      baseline: data,
      variant: read.variant,
      world: worldOf(data, read.changes, read.variant),
    });
    const { baseline, variant, saving, world } = compared;
    const { within } = flags;
    const least =
      within !== undefined && hasPlan(baseline) && hasPlan(variant)
        ? await leastMove(
            study,
            { data: read.variant, plan: variant },
            baseline,
            within * Math.abs(variant.cost),
          )
        : null;
    const format = formatterFor(data);
    if (flags.json) {
      const worth = world ? world.worth : saving;
      const rangeOf = (one: typeof saving): number[] | undefined =>
        one && !one.proved ? [one.low, one.high] : undefined;
      printJson({
        baseline,
        variant,
        saving: saving?.value ?? null,
        savingRange: rangeOf(saving),
        likeForLike: worth?.value ?? null,
        likeForLikeRange: world && rangeOf(worth),
        ...(within !== undefined && {
          leastMove: least && hasPlan(variant) ? asResult(least, variant) : null,
        }),
      });
    } else if (hasPlan(baseline) && hasPlan(variant) && saving) {
      const sentences = read.changes.map((change) => `${describeChange(change, format)}.`);
      print(sentences.join("\n") || "There are no changes.");
      print(`\nBaseline: ${describeCost(baseline, format, flags.gap)}`);
      print(`Variant:  ${describeCost(variant, format, flags.gap)}`);
      print(describeDifference(compared, saving, { baseline, variant }, format));
      const from = world && world.result !== variant ? world.result : baseline;
      if (from !== baseline && hasPlan(from)) print("\nBefore means no deal, in this world.");
      print(`\n${sharesTable([hasPlan(from) ? from : baseline, variant], format)}`);
      if (least) print(describeLeastMove(least, [baseline, variant], format));
    } else {
      if (!hasPlan(baseline)) explainNoPlan(baseline, "baseline");
      if (!hasPlan(variant)) explainNoPlan(variant, "variant");
    }
    const sides = [
      { name: "Baseline", terms: data, changes: [], result: baseline },
      { name: "Variant", terms: read.variant, changes: read.changes, result: variant, world },
    ];
    if (out) await saveWorkbook(out, { kind: "comparison", sides, reference: 0 });
    return saving ? 0 : 1;
  });
}
