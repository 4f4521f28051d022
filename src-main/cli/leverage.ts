import { estimateText } from "#shared/comparison/estimate-text.ts";
import { distinct } from "#shared/collections.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { describeMoveAway } from "#shared/leverage/move-away-text.ts";
import { amountText, rewardText, scopeOf } from "#shared/leverage/tier-text.ts";
import type { Figure, LeverageRow, LeverageTable } from "#shared/leverage/types.ts";
import type { VolumeLimit } from "#shared/leverage/types.ts";
import { hasPlan, type Estimate } from "#shared/result.ts";
import { leverageTable } from "../analysis/leverage.ts";
import { reportNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";

function rangeOf(estimate?: Estimate): [number, number] | undefined {
  return estimate && !estimate.proved ? [estimate.low, estimate.high] : undefined;
}

function jsonRow({ onePoint, match, walkAway, overbuy, ...plain }: LeverageRow): object {
  const saving = onePoint.state === "ready" ? onePoint.saving : undefined;
  const extra = walkAway.state === "ready" && walkAway.possible ? walkAway.extraCost : undefined;
  return {
    ...plain,
    onePoint: saving?.value ?? null,
    onePointRange: rangeOf(saving),
    // Leaving a supplier that is excluded already costs nothing; `null` would say that it cannot be done.
    walkAway: walkAway.state === "notApplicable" ? 0 : (extra?.value ?? null),
    walkAwayRange: rangeOf(extra),
    figures: { onePoint, match, walkAway, overbuy },
  };
}

function cell<T>(figure: Figure<T>, describe: (ready: T) => string): string {
  if (figure.state === "ready") return describe(figure);
  return figure.state === "notApplicable" ? "does not apply" : "not found";
}

function suppliersTable(rows: LeverageRow[], format: Formatter): string {
  const limit = ({ volume, exact }: VolumeLimit, sign: string): string =>
    `${exact ? "" : sign}${format.money(volume)}`;
  return textTable(
    [
      "Supplier",
      "Volume",
      "Share",
      "Captive",
      "Most",
      "A point saves",
      "Matching saves",
      "Leaving costs",
    ],
    rows.map((row) => [
      row.supplier,
      format.money(row.volume),
      format.share(row.share),
      limit(row.captive, "≥ "),
      limit(row.most, "≤ "),
      cell(row.onePoint, ({ saving }) => estimateText(saving, format)),
      cell(row.match, ({ saving, like }) => `(${like}) ${estimateText(saving, format)}`),
      cell(row.walkAway, (left) => {
        if (left.possible) return estimateText(left.extraCost, format);
        return left.inPart
          ? `(in part) ${estimateText(left.inPart.extraCost, format)}`
          : "impossible";
      }),
    ]),
  );
}

function tiersTable(rows: LeverageRow[], format: Formatter): string[] {
  const lines = rows.flatMap(({ supplier, tiers }) =>
    tiers.map((position) => {
      const { amount, next, cushion } = position;
      const size = (value: number): string => amountText(value, position, format);
      return [
        supplier,
        scopeOf(position),
        size(amount),
        next ? `${size(next.distance)} to ${rewardText(next, position, format)}` : "",
        cushion ? format.share(cushion.fraction) : "",
        cushion ? format.money(cushion.lossCost) : "",
      ];
    }),
  );
  const head = ["Supplier", "Schedule", "Bought", "Next tier", "Cushion", "Losing the tier costs"];
  return lines.length > 0 ? [textTable(head, lines, 2)] : [];
}

function remarksOn(row: LeverageRow, format: Formatter): string[] {
  const { supplier, onePoint, match, walkAway, overbuy } = row;
  const remarks = [onePoint, match, walkAway].flatMap((figure) =>
    "reason" in figure ? [`${supplier}: ${figure.reason}`] : [],
  );
  if (walkAway.state === "ready" && !walkAway.possible && walkAway.inPart)
    remarks.push(`${supplier}: ${describeMoveAway(walkAway.inPart, format)}`);
  if (overbuy.state === "ready")
    remarks.push(
      `${supplier}: Buying ${format.quantity(overbuy.units)} that you do not need would save ` +
        `${estimateText(overbuy.saving, format)}. Ask for that as a rebate.`,
    );
  return distinct(remarks);
}

function describeTable({ cost, proved, rows }: LeverageTable, format: Formatter): string {
  return [
    `Measured from a plan that costs ${format.money(cost)}${proved ? "" : " (not proved best)"}.`,
    suppliersTable(rows, format),
    ...tiersTable(rows, format),
    rows.flatMap((row) => remarksOn(row, format)).join("\n"),
  ]
    .join("\n\n")
    .trimEnd();
}

export function leverageCommand(paths: string[], flags: SolverFlags): Promise<number> {
  return withSolver(paths, { ...flags, everyCore: true }, async (data, solve) => {
    const current = await solve({ case: data });
    if (!hasPlan(current)) return reportNoPlan(current, flags.json ? { suppliers: [] } : undefined);
    const table = await leverageTable(solve, data, current);
    const { cost, proved, rows } = table;
    if (flags.json) printJson({ cost, proved, suppliers: rows.map(jsonRow) });
    else print(describeTable(table, formatterFor(data)));
    return 0;
  });
}
