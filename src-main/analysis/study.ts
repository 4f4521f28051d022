import { Budget } from "../engine/budget.ts";
import { findLeastMove, findMoveCurve } from "../engine/near/moves.ts";
import { findRanges } from "../engine/near/ranges.ts";
import { loadSolver } from "../engine/program/highs.ts";
import { spreadOf } from "./draws.ts";

/** Long work on a plan that is already known. Each blocks its thread, and ends with its budget. */
const STUDIES = {
  ranges: findRanges,
  leastMove: findLeastMove,
  moveCurve: findMoveCurve,
  spread: spreadOf,
};

export type StudyKind = keyof typeof STUDIES;
export type StudyQuestion<Kind extends StudyKind> = Parameters<(typeof STUDIES)[Kind]>[0];
export type StudyAnswer<Kind extends StudyKind> = ReturnType<(typeof STUDIES)[Kind]>;

/** As `Solve` does, it leaves threads, time limits and memory to the caller. */
export type Study = <Kind extends StudyKind>(
  kind: Kind,
  question: StudyQuestion<Kind>,
) => Promise<StudyAnswer<Kind>>;

export interface StudyOrder<Kind extends StudyKind = StudyKind> {
  kind: Kind;
  question: StudyQuestion<Kind>;
  /** Seconds. What is not proved by then is marked. */
  timeLimit?: number;
}

export async function runStudy<Kind extends StudyKind>(
  { kind, question, timeLimit }: StudyOrder<Kind>,
  hooks: { shouldStop?(): boolean } = {},
): Promise<StudyAnswer<Kind>> {
  await loadSolver();
  const work = STUDIES[kind] as (asked: StudyQuestion<Kind>, budget: Budget) => StudyAnswer<Kind>;
  return work(question, new Budget(timeLimit, hooks.shouldStop));
}
