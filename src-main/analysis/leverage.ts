import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { businessOf, tierPositions } from "#shared/leverage/tiers.ts";
import type { AnalysisProgress, LeverageRow } from "#shared/leverage/types.ts";
import type { LeverageTable } from "#shared/leverage/types.ts";
import type { PlanResult } from "#shared/result.ts";
import { solveCaptive } from "./captive-volume.ts";
import { improvedBy } from "./compare.ts";
import { solveMost } from "./most-volume.ts";
import { overbuyArgument } from "./overbuy.ts";
import { judged } from "./proof.ts";
import type { Solve } from "./solve.ts";
import { tryMatch, tryOnePoint, tryWalkAway, type Subject, type Trial } from "./trials.ts";
import { volumeLimits } from "./volume-limits.ts";

const PENDING = { state: "pending" } as const;

type Task = () => Promise<void>;
type Listener = (table: LeverageTable, progress: AnalysisProgress) => void;

/** Keeps every core fed, without building all the cases at once or holding up other calls. */
async function runAll(tasks: Task[], onDone: () => void): Promise<void> {
  const waiting = tasks.values();
  const work = async (): Promise<void> => {
    for (const task of waiting) {
      await task();
      onDone();
      await setImmediate();
    }
  };
  await Promise.all(Array.from({ length: 2 * availableParallelism() }, work));
}

/** Every supplier's leverage, measured from `current` or from a cheaper plan met on the way. */
export async function leverageTable(
  solve: Solve,
  data: Case,
  current: PlanResult,
  onTable?: Listener,
): Promise<LeverageTable> {
  let reference = judged(current);
  const standing = (
    supplier: string,
  ): Pick<LeverageRow, "volume" | "share" | "revenue" | "tiers"> => {
    const { volume, share, revenue } = businessOf(reference, supplier);
    return { volume, share, revenue, tiers: tierPositions(data, reference, supplier) };
  };
  const limitsOf = volumeLimits(data);
  const rows = indexOf(data).suppliers.map((supplier): LeverageRow => ({
    supplier,
    ...standing(supplier),
    ...limitsOf(supplier),
    onePoint: PENDING,
    match: PENDING,
    walkAway: PENDING,
    overbuy: PENDING,
  }));
  const readings = rows.map((row) => (): void => void Object.assign(row, standing(row.supplier)));

  function record<F>({ plan, figure }: Trial<F>, write: (figure: F) => void): void {
    const better = plan ? improvedBy(data, reference, plan) : reference;
    const read = (): void => write(figure(reference));
    readings.push(read);
    if (better === reference) return read();
    reference = judged(better);
    for (const reread of readings) reread();
  }

  function tasksFor(row: LeverageRow): Task[] {
    const { supplier } = row;
    const subject = { solve, data, current, supplier };
    return [
      async () => record(await tryOnePoint(subject, row), (is) => (row.onePoint = is)),
      async () => record(await tryMatch(subject), (is) => (row.match = is)),
      async () => record(await tryWalkAway(subject), (is) => (row.walkAway = is)),
    ];
  }

  function lastTasksFor(row: LeverageRow): Task[] {
    const { supplier, captive, most } = row;
    const subject = (): Subject => ({ solve, data, current: reference, supplier });
    const tasks: Task[] = [async () => void (row.overbuy = await overbuyArgument(subject()))];
    if (!captive.exact)
      tasks.push(async () => void (row.captive = await solveCaptive(subject(), captive)));
    if (!most.exact) tasks.push(async () => void (row.most = await solveMost(subject(), most)));
    return tasks;
  }

  const largestFirst = rows.toSorted((a, b) => b.volume - a.volume);
  const trials = largestFirst.flatMap(tasksFor);
  // These start from the reference plan, so they wait until it can no longer change.
  const last = largestFirst.flatMap(lastTasksFor);

  const table = (): LeverageTable => ({
    cost: reference.cost,
    proved: reference.status === "optimal",
    rows: rows.map((row) => ({ ...row })),
  });
  let done = 0;
  const report = (): void =>
    onTable?.(table(), { done: done++, total: trials.length + last.length });
  report();
  await runAll(trials, report);
  await runAll(last, report);
  return table();
}
