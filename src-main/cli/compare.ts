import { describeChange } from "#shared/changes/change.ts";
import { distinct } from "#shared/collections.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { compare } from "../analysis/compare.ts";
import { describeCost, describeSaving } from "./cost-text.ts";
import { explainNoPlan } from "./no-plan.ts";
import { readVariant } from "./read-input.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";
import { checkOutput, saveWorkbook } from "./write-output.ts";

function sharesTable(sides: PlanResult[], { money, share }: Formatter): string {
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
      const sentences = read.changes.map((change) => `${describeChange(change, format)}.`);
      print(sentences.join("\n") || "There are no changes.");
      print(`\nBaseline: ${describeCost(baseline, format, flags.gap)}`);
      print(`Variant:  ${describeCost(variant, format, flags.gap)}`);
      print(
        `${describeSaving(saving, baseline.cost, format)}\n\n${sharesTable([baseline, variant], format)}`,
      );
    } else {
      if (!hasPlan(baseline)) explainNoPlan(baseline, "baseline");
      if (!hasPlan(variant)) explainNoPlan(variant, "variant");
    }
    const sides = [
      { name: "Baseline", terms: data, changes: [], result: baseline },
      { name: "Variant", terms: read.variant, changes: read.changes, result: variant },
    ];
    if (out) await saveWorkbook(out, { kind: "comparison", sides, reference: 0 });
    return saving ? 0 : 1;
  });
}
