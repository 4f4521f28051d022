import type { SolveRequest } from "#main/engine/request.ts";
import { solve } from "#main/engine/solve.ts";
import { hasPlan } from "#shared/result.ts";

/** The proved gap of a solve at each moment that it reported a plan, and at its end. */
export type Course = { seconds: number; gap: number }[];

export async function follow(request: SolveRequest): Promise<Course> {
  const course: Course = [];
  const note = (at: { seconds: number; cost: number | null; bound: number }): void => {
    if (at.cost !== null) course.push({ seconds: at.seconds, gap: 1 - at.bound / at.cost });
  };
  const result = await solve(request, { onProgress: note });
  if (hasPlan(result)) note(result);
  return course;
}

export function gapAt(course: Course, time: number): number {
  return course.findLast((point) => point.seconds <= time)?.gap ?? Infinity;
}

export function timeTo(course: Course, gap: number): number {
  return course.find((point) => point.gap <= gap)?.seconds ?? Infinity;
}

export const seconds = (value: number): string =>
  value < Infinity ? `${value.toFixed(2)} s` : "never";
export const percent = (value: number): string =>
  value < Infinity ? `${(100 * value).toFixed(3)}%` : "no plan";
