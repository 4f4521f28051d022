import type { Case } from "#shared/case/types.ts";
import { median } from "../bench-app.ts";
import { rounded, type Solver } from "./runs.ts";

/** How one solve ended, by any solver. With no plan, its cost is infinite. */
export interface Outcome {
  seconds: number;
  isProved: boolean;
  cost: number;
  bound: number;
}

export async function outcomeOf(solve: Solver, data: Case, timeLimit: number): Promise<Outcome> {
  const { status, seconds, cost, bound } = (await solve(data, { timeLimit })).result;
  if (status === "infeasible") throw new Error(`${data.name} has no plan.`);
  return { seconds, isProved: status === "optimal", cost: cost ?? Infinity, bound: bound ?? 0 };
}

/** A faster wrong answer is no result: nobody's bound may pass anybody's plan. */
export function expectAgreement(data: Case, outcomes: Outcome[]): void {
  const cheapest = Math.min(...outcomes.map(({ cost }) => cost));
  if (outcomes.some(({ bound }) => bound > cheapest * (1 + 1e-5)))
    console.log(`The solvers disagree on ${data.name}: ${JSON.stringify(outcomes)}`);
}

export const gapOf = ({ cost, bound }: Outcome): number =>
  cost === Infinity ? 1 : 1 - bound / cost;
export const percent = (fraction: number): string => `${rounded(100 * fraction)}%`;

export function describe(outcome: Outcome): string {
  if (outcome.isProved) return `${rounded(outcome.seconds)} s`;
  return outcome.cost === Infinity ? "no plan" : `gap ${percent(gapOf(outcome))}`;
}

/** A solve that ran out of time counts at its limit, so its true time is longer. */
export function summary(outcomes: Outcome[]): string {
  const seconds = outcomes.map((outcome) => outcome.seconds);
  const unproved = outcomes.filter(({ isProved }) => !isProved).length;
  return `${rounded(median(seconds))} / ${rounded(Math.max(...seconds))} / ${unproved} of ${outcomes.length}`;
}

export const SUMMARY_KEY = "Each cell: median seconds / slowest / number unproved.";
