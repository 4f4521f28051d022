import type { Case } from "#shared/case/types.ts";
import type { WorldPart } from "#shared/certainty/world.ts";
import type { Change } from "#shared/changes/change.ts";
import type { LastYear } from "#shared/comparison/last-year.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { savingBetween, type Estimate } from "#shared/result.ts";
import { freeName } from "#renderer/components/names.ts";

export const STATUSES = {
  proved: { tone: "good", text: "Proved best" },
  unproved: { tone: "warn", text: "Not proved best" },
  given: { tone: "good", text: "Like for like" },
  unlike: { tone: "warn", text: "Not like for like" },
  solving: { tone: "neutral", text: "Solving…" },
  cancelled: { tone: "neutral", text: "Cancelled" },
  stopped: { tone: "warn", text: "No plan found" },
  infeasible: { tone: "bad", text: "No plan" },
  faulty: { tone: "bad", text: "Faulty change" },
  failed: { tone: "bad", text: "Not solved" },
} as const;

/** How a column stands. */
export interface Outcome {
  status: keyof typeof STATUSES;
  plan: PricedPlan | null;
  /** No plan on these terms costs less. Absent where the cost is exact. */
  bound?: number;
  /** Against the baseline, as What if shows it. */
  saving?: Estimate | null;
  /** Where its world is not the baseline's. */
  world?: WorldPart;
  /** What the reader must know of it. */
  remarks: string[];
}

export interface Column extends Outcome {
  id: string;
  /** No two columns share one. */
  name: string;
  terms: Case | null;
  /** All that parts it from the baseline. */
  changes: Change[];
  /** `null` with no plan, with no prices of last year, and where the plan is not like for like. */
  lastYear: LastYear | null;
}

/** How much less `to` costs than `from`; `null` where that is no like-for-like saving. */
export function savingFrom(from: Outcome, to: Outcome): Estimate | null {
  const [before, after] = [from, to].map(({ status, plan, bound }) => {
    if (!plan || status === "unlike") return null;
    const { cost } = plan;
    return bound === undefined
      ? { status: "optimal" as const, cost, bound: cost }
      : { status: "feasible" as const, cost, bound };
  });
  return before && after ? savingBetween(before, after) : null;
}

/** A repeated name gets a number. */
export function toldApart(names: string[]): string[] {
  const taken: string[] = [];
  for (const name of names) taken.push(freeName(name, taken));
  return taken;
}
