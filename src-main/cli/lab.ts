import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { describeStep, labRemarks, labTables } from "#shared/lab/tables.ts";
import { MODEL_NAMES, type LabReport, type LabSettings } from "#shared/lab/types.ts";
import type { Formulation } from "#shared/result.ts";
import { runLab } from "../analysis/lab.ts";
import { WORKER_FILE } from "../browser/built-files.ts";
import { refusalOf } from "../engine/paper/scope.ts";
import { instrumentsIn, MODEL_FILE_TASK } from "../jobs/lab-tasks.ts";
import { Pool } from "../jobs/pool.ts";
import { Cancelled } from "../jobs/task.ts";
import { BadInput } from "./bad-input.ts";
import type { ImportFlags } from "./case-flags.ts";
import { readCase, readVariant } from "./read-input.ts";
import { stopSignal } from "./stop-signal.ts";
import { print, printJson, printMessage, showStatus } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { checkOutput, extensionOf, saveBytes } from "./write-output.ts";

export interface LabFlags extends LabSettings, ImportFlags {
  json?: boolean;
  changes?: string;
  export?: Formulation;
  out?: string;
}

function describeReport(report: LabReport): string {
  const { models, complete } = report;
  const rows = labTables(report).flatMap(({ title, rows }) => [
    ["", ...models.map(() => "")],
    [title, ...models.map(({ model }) => MODEL_NAMES[model])],
    ...rows.map(({ label, cells }) => [
      label,
      ...cells.map((cell, at) => (models[at]?.refusal ? "n/a" : cell)),
    ]),
  ]);
  const remarks = [
    ...(complete ? [] : ["Stopped before every solve had ended."]),
    ...models.flatMap(({ refusal }) => (refusal ? `n/a: ${refusal}` : [])),
    ...labRemarks(report),
  ];
  return `${textTable(required(rows[1]), rows.slice(2))}\n\n${remarks.join("\n")}`;
}

/** After Ctrl+C, it returns what has ended so far. */
async function measure(pool: Pool, data: Case, settings: LabSettings): Promise<LabReport> {
  const stop = new AbortController();
  void stopSignal().then(() => stop.abort(new Cancelled()));
  let latest: LabReport | undefined;
  try {
    return await runLab(instrumentsIn(pool, stop.signal), data, settings, (report, progress) => {
      latest = report;
      showStatus(`${progress.done + 1} of ${progress.total}: ${describeStep(progress.step)}`);
    });
  } catch (error) {
    if (error instanceof Cancelled && latest) return latest;
    throw error;
  } finally {
    showStatus("");
  }
}

function exitStatusOf({ models, failures }: LabReport): number {
  if (failures.length > 0) return 3;
  return models.some(({ runs }) => runs.some(({ cost }) => cost !== null)) ? 0 : 1;
}

export async function labCommand(paths: string[], flags: LabFlags): Promise<number> {
  const { export: model, out, changes } = flags;
  if ((model === undefined) !== (out === undefined))
    throw new BadInput(["--export and --out go together, as in --export mp2 --out model.lp"]);
  if (out !== undefined) checkOutput(out, [".lp", ".mps"], paths);
  const baseline = await readCase(paths, flags);
  const data = changes === undefined ? baseline : readVariant(baseline, changes).variant;
  const refusals = (model ? [model] : flags.models).map((each) => refusalOf(data, each));
  if (refusals.every((refusal) => refusal !== null)) throw new BadInput(refusals);

  const pool = new Pool({ workerFile: WORKER_FILE, onNotice: printMessage });
  try {
    if (model && out) {
      const format = extensionOf(out) === ".lp" ? "lp" : "mps";
      const { output } = await pool.submit(MODEL_FILE_TASK, { case: data, model, format }).outcome;
      await saveBytes(out, output);
      return 0;
    }
    const report = await measure(pool, data, flags);
    if (flags.json) printJson(report);
    else print(`${data.name}\n\n${describeReport(report)}`);
    return exitStatusOf(report);
  } finally {
    await pool.close();
  }
}
