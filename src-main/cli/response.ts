import { estimateText } from "#shared/comparison/estimate-text.ts";
import { formatterFor, listOf, type Formatter } from "#shared/format.ts";
import { bothGain, pointOn } from "#shared/leverage/curve.ts";
import type { ResponseCurve } from "#shared/leverage/types.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { RESPONSE_GAP, responseCurve } from "../analysis/response.ts";
import { checkSupplier } from "./check-supplier.ts";
import { reportNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";

function describeCurve(curve: ResponseCurve, format: Formatter): string {
  const { supplier, breakEven, upTo, proved } = curve;
  const points = (extra: number): string => format.number(extra * 100, 3);
  const gains = bothGain(curve).map(({ from, to }) => `from ${points(from)} to ${points(to)}`);
  const table = textTable(
    ["From (points)", "To", "Share", "Revenue at start", "Saving at start"],
    curve.steps.map((step) => [
      points(step.from),
      points(step.to),
      format.share(step.share),
      format.money(step.revenue),
      estimateText(pointOn(curve, step, step.from).saving, format),
    ]),
    0,
  );
  return [
    breakEven === null
      ? `${supplier} wins no more business with up to ${points(upTo)} points of extra discount.`
      : `${supplier} first wins business above ${points(breakEven)} points of extra discount.`,
    ...(gains.length > 0 ? [`You save and its revenue rises ${listOf(gains)} points.`] : []),
    ...(proved
      ? []
      : ["Not proved: these are the best plans found, and the true steps may differ."]),
    `\n${table}`,
  ].join("\n");
}

export function responseCommand(
  paths: string[],
  { supplier, upTo, ...flags }: SolverFlags & { supplier: string; upTo: number },
): Promise<number> {
  const gap = flags.gap === DEFAULT_SETTINGS.gap ? RESPONSE_GAP : flags.gap;
  return withSolver(paths, { ...flags, gap, everyCore: true }, async (data, solve) => {
    checkSupplier(data, supplier);
    const noCurve = { supplier, breakEven: null, steps: [] };
    const current = await solve({ case: data });
    if (!hasPlan(current)) return reportNoPlan(current, flags.json ? noCurve : undefined);
    const curve = await responseCurve(solve, { data, current, supplier, upTo });
    if (curve.state === "ready") {
      const { state, bounds, steps, ...rest } = curve;
      if (flags.json) printJson({ ...rest, steps: steps.filter(({ from, to }) => to > from) });
      else print(describeCurve(curve, formatterFor(data)));
    } else if (flags.json) printJson({ ...noCurve, reasons: [curve.reason] });
    else print(`Does not apply. ${curve.reason}`);
    return 0;
  });
}
