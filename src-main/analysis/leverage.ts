import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { getOrAdd, keyOf } from "#shared/collections.ts";
import { businessOf, tierPositions } from "#shared/leverage/tiers.ts";
import type { AnalysisProgress, LeverageRow } from "#shared/leverage/types.ts";
import type { LeverageTable } from "#shared/leverage/types.ts";
import type { PlanResult } from "#shared/result.ts";
import { solveCaptive } from "./captive-volume.ts";
import { improvedBy } from "./compare.ts";
import { solveMost } from "./most-volume.ts";
import { tryMoveAway } from "./move-away.ts";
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
  /** The supplier to work out before the others. */
  first?: string,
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

  const subjectOf = ({ supplier }: LeverageRow, from = current): Subject => ({
    solve,
    data,
    current: from,
    supplier,
  });

  const tightened = new Map<string, Promise<void>>();
  const tighten = (row: LeverageRow, limit: "captive" | "most"): Promise<void> =>
    getOrAdd(tightened, keyOf(row.supplier, limit), async () => {
      const solveLimit = limit === "captive" ? solveCaptive : solveMost;
      if (!row[limit].exact) row[limit] = await solveLimit(subjectOf(row, reference), row[limit]);
    });

  async function leave(row: LeverageRow): Promise<void> {
    const trial = await tryWalkAway(subjectOf(row));
    const whole = trial.figure(reference);
    if (whole.state !== "ready" || whole.possible)
      return record(trial, (is) => (row.walkAway = is));
    await tighten(row, "captive");
    const part = await tryMoveAway(subjectOf(row), row.captive);
    record(part, (inPart) => (row.walkAway = { ...whole, ...(inPart && { inPart }) }));
  }

  const tasksFor = (row: LeverageRow): Task[] => [
    async () => record(await tryOnePoint(subjectOf(row), row), (is) => (row.onePoint = is)),
    async () => record(await tryMatch(subjectOf(row)), (is) => (row.match = is)),
    () => leave(row),
  ];

  const overboughtFrom = new Map<LeverageRow, PlanResult>();
  function lastTasksFor(row: LeverageRow): Task[] {
    const overbuy: Task = async () => {
      if (overboughtFrom.get(row) === reference) return;
      overboughtFrom.set(row, reference);
      row.overbuy = await overbuyArgument(subjectOf(row, reference));
    };
    const tasks = [overbuy];
    if (!row.captive.exact) tasks.push(() => tighten(row, "captive"));
    if (!row.most.exact) tasks.push(() => tighten(row, "most"));
    return tasks;
  }

  const isFirst = ({ supplier }: LeverageRow): boolean => supplier === first;
  const inOrder = rows.toSorted((a, b) => +isFirst(b) - +isFirst(a) || b.volume - a.volume);
  const trials = inOrder.flatMap((row) => [
    ...tasksFor(row),
    ...(isFirst(row) ? lastTasksFor(row) : []),
  ]);
  // These start from the reference plan, so they are only settled once it can no longer change.
  const last = inOrder.flatMap(lastTasksFor);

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
