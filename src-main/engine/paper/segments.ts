import { reaches, tierReached, type Tier } from "#shared/case/schedules.ts";
import { total, type Expression } from "../program/expression.ts";
import type { Draft } from "../model/types.ts";

/** Segment d of a schedule, with its I and Q. */
export interface Segment {
  rate: number;
  upper: number;
  chosen: Expression;
  quantity: Expression;
}

export interface Positioning {
  supplier: string;
  plant?: string;
  tiers: readonly Tier[];
  quantity: Expression;
  qmax: number;
  /** The names of I and Q, then the paper's numbers for: the sum, the upper and lower cutoffs, one segment. */
  labels: [string, string, string, string, string, string];
}

/**
 *     Σ Q[d] = quantity                  (3), (11), (18)
 *     Q[d] ≤ u[d] × I[d]                 (5), (15), (19)
 *     Q[d] ≥ u[d − 1] × I[d]             (6), (16), (20)
 *     Σ I[d] = 1                         (7), (17), (21)
 *
 * The last cutoff is the most that can be bought, or the last threshold if that is more.
 */
export function addSegments(
  draft: Draft,
  { supplier, plant, tiers, quantity, qmax, labels }: Positioning,
): Segment[] {
  const { program } = draft;
  const [binary, copy, sumRow, upperRow, lowerRow, oneRow] = labels;
  const steps = tiers[0]?.from === 0 ? tiers : [{ from: 0, rate: 0 }, ...tiers];
  const segments = steps.map(({ from, rate }, d): Segment => {
    const upper = steps[d + 1]?.from ?? Math.max(qmax, from);
    const chosen = draft.addSwitch(binary, {
      supplier,
      isOn: (plan) => tierReached(steps, plan.contract(supplier, plant).quantity) === d,
    });
    const part = program.variable(copy, upper);
    program.atMost(upperRow, part.minus(chosen, upper), 0);
    program.atLeast(
      lowerRow,
      part.minus(chosen, reaches(qmax, from) ? Math.min(from, qmax) : from),
      0,
    );
    return { rate, upper, chosen, quantity: part };
  });
  program.equal(
    sumRow,
    total(segments, (segment) => segment.quantity),
    quantity,
  );
  program.equal(
    oneRow,
    total(segments, (segment) => segment.chosen),
    1,
  );
  return segments;
}
