import type { Case } from "#shared/case/types.ts";
import { describeStep } from "#shared/lab/tables.ts";
import { LAB_GAPS, LAB_MODELS } from "#shared/lab/types.ts";
import type { LabColumn, LabProgress, LabReport } from "#shared/lab/types.ts";
import type { LabRun, LabSettings, LabSize, LabStep } from "#shared/lab/types.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import type { Formulation, Result } from "#shared/result.ts";
import { refusalOf } from "../engine/paper/scope.ts";
import type { SolveRequest } from "../engine/request.ts";

export interface Inspection {
  case: Case;
  model: Formulation;
  timeLimit: number;
}

/** Each gives `null` if the work crashed or hung. */
export interface Instruments {
  inspect(inspection: Inspection): Promise<LabSize | null>;
  /** It must use no stored result, and start afresh if it is interrupted. */
  solve(request: SolveRequest): Promise<Result | null>;
}

/** MP1 tends to take all its time, so the others do not wait for it. */
function stepsFor(columns: LabColumn[]): LabStep[] {
  const models = columns.filter(({ refusal }) => refusal === null).map(({ model }) => model);
  const solves = models
    .toSorted((a, b) => Number(a === "mp1") - Number(b === "mp1"))
    .flatMap((model) => LAB_GAPS.map((gap) => ({ model, gap })));
  return [...models.map((model) => ({ model, gap: null })), ...solves];
}

function runOf(gap: number, result: Result): LabRun {
  const { status, cost, bound, seconds } = result;
  const details = hasPlan(result) ? result.details : null;
  return {
    gap,
    status,
    cost,
    bound,
    seconds,
    method: details?.model ?? null,
    iterations: details?.iterations ?? null,
    nodes: details?.nodes ?? null,
  };
}

async function afterStep(
  instruments: Instruments,
  data: Case,
  report: LabReport,
  { model, gap }: LabStep,
): Promise<LabReport | null> {
  const { timeLimit } = report;
  const changed = (change: (column: LabColumn) => LabColumn): LabReport => ({
    ...report,
    models: report.models.map((column) => (column.model === model ? change(column) : column)),
  });
  if (gap === null) {
    const size = await instruments.inspect({ case: data, model, timeLimit });
    return size && changed((column) => ({ ...column, size }));
  }
  // Floating point cannot prove a gap of exactly 0.
  const settings = { formulation: model, gap: Math.max(gap, DEFAULT_SETTINGS.gap), timeLimit };
  const result = await instruments.solve({ case: data, settings, skipExplanation: true });
  return result && changed((column) => ({ ...column, runs: [...column.runs, runOf(gap, result)] }));
}

/** Takes one step at a time, so that none slows another. `onStep` hears of each before it starts. */
export async function runLab(
  instruments: Instruments,
  data: Case,
  { models, timeLimit }: LabSettings,
  onStep?: (report: LabReport, progress: LabProgress) => void,
): Promise<LabReport> {
  let report: LabReport = {
    currency: data.currency,
    overbuy: Boolean(data.options.overbuy),
    timeLimit,
    models: LAB_MODELS.filter((model) => models.includes(model)).map((model) => ({
      model,
      refusal: refusalOf(data, model),
      size: null,
      runs: [],
    })),
    failures: [],
    complete: false,
  };
  const steps = stepsFor(report.models);
  for (const [done, step] of steps.entries()) {
    onStep?.(report, { done, total: steps.length, step });
    report = (await afterStep(instruments, data, report, step)) ?? {
      ...report,
      failures: [...report.failures, `${describeStep(step)}: The solver crashed or did not stop.`],
    };
  }
  return { ...report, complete: true };
}
