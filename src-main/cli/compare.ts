import { describeChange } from "../../src-shared/changes/change.ts";
import { distinct } from "../../src-shared/collections.ts";
import { formatterFor, type Formatter } from "../../src-shared/format.ts";
import { hasPlan, type Estimate, type PlanResult, type Result } from "../../src-shared/result.ts";
import { compare } from "../analysis/compare.ts";
import { readVariant } from "./read-input.ts";
import { describeCost } from "./solve.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson, printMessage } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

function describeSaving({ value, low, high, proved }: Estimate, { money }: Formatter): string {
  if (!proved) return `Saving:   between ${money(low)} and ${money(high)}`;
  return value < 0 ? `Extra cost: ${money(-value)}` : `Saving:   ${money(value)}`;
}

function sharesTable(sides: PlanResult[], { money, percent }: Formatter): string {
  const names = distinct(sides.flatMap((side) => side.suppliers.map(({ supplier }) => supplier)));
  return textTable(
    ["Supplier", "Share before", "Share after", "Volume before", "Volume after"],
    names.map((name) => {
      const own = sides.map((side) => side.suppliers.find(({ supplier }) => supplier === name));
      return [
        name,
        ...own.map((business) => percent(business?.share ?? 0)),
        ...own.map((business) => money(business?.volume ?? 0)),
      ];
    }),
  );
}

function explainNoPlan(side: string, result: Result): void {
  if (!hasPlan(result)) printMessage([`The ${side} has no plan.`, ...result.reasons].join("\n"));
}

export function compareCommand(
  paths: string[],
  flags: SolverFlags & { changes: string; out?: string },
): Promise<number> {
  const { out } = flags;
  if (out !== undefined) checkOutput(out, [".xlsx"], [...paths, flags.changes]);
  return withSolver(paths, flags, async (data, solve) => {
    const read = readVariant(data, flags.changes);
    const { baseline, variant, saving } = await compare(solve, {
      baseline: data,
      variant: read.variant,
    });
    const format = formatterFor(data);
    if (flags.json) {
      const savingRange = saving && !saving.proved ? [saving.low, saving.high] : undefined;
      printJson({ baseline, variant, saving: saving?.value ?? null, savingRange });
    } else if (hasPlan(baseline) && hasPlan(variant) && saving) {
      for (const change of read.changes) print(`${describeChange(change, format)}.`);
      print(`\nBaseline: ${describeCost(baseline, format, flags.gap)}`);
      print(`Variant:  ${describeCost(variant, format, flags.gap)}`);
      print(`${describeSaving(saving, format)}\n\n${sharesTable([baseline, variant], format)}`);
    } else {
      explainNoPlan("baseline", baseline);
      explainNoPlan("variant", variant);
    }
    const sides = [
      { name: "Baseline", terms: data, changes: [], result: baseline },
      { name: "Variant", terms: read.variant, changes: read.changes, result: variant },
    ];
    if (out) await saveWorkbook(out, { kind: "comparison", sides, reference: 0 });
    return saving ? 0 : 1;
  });
}
