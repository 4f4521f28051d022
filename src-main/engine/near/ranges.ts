import type { Case } from "#shared/case/types.ts";
import type { End, Range, RangeMeasure, Ranges } from "#shared/certainty/types.ts";
import { getOrAdd, required, sum } from "#shared/collections.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { Expression } from "../program/expression.ts";
import { Explorer, type Goal } from "./explorer.ts";
import { capCost, isWithinCap, nearModel, sizeOf } from "./near-model.ts";
import { tierChoicesWithin } from "./tier-cover.ts";

/** An end is proved to this part of the cost, or of the whole for a share. */
const TOLERANCE = { volume: 1e-6, share: 1e-5 };

export interface RangesQuestion {
  case: Case;
  /** The best plan known. */
  plan: PricedPlan;
  /** No plan costs less. Where that is below the plan's cost, no end is proved. */
  bound: number;
  /** In money: how much more than the best a plan may cost. */
  slack: number;
  measure: RangeMeasure;
}

/** One end while it is looked for. The high end is the low end of the figure's negative. */
interface Sought {
  supplier: number;
  /** Absent for the company. */
  plant?: number;
  sign: 1 | -1;
  part: Expression;
  found: number;
  bound: number;
}

/** The least and the most that each supplier gets, at each plant and in all, among near-best plans. */
export function findRanges(question: RangesQuestion, budget: Budget): Ranges {
  const { case: data, plan, slack, measure } = question;
  const [cap, size] = [plan.cost + slack, sizeOf(plan)];
  const tiers = tierChoicesWithin(data, { cap, slack }, budget.part(budget.secondsLeft / 3));
  const near = nearModel(data, cap - question.bound, tiers);
  const limit = capCost(near, cap);
  const plants = plan.suppliers[0]?.plants.map(({ plant }) => plant) ?? [];
  const scopes = [undefined, ...(plants.length > 1 ? plants.keys() : [])];
  const nameOf = (plant?: number): string | undefined => plants[plant ?? -1];
  const figureIn = ({ suppliers }: PricedPlan, { supplier, plant, sign }: Sought): number => {
    const company = required(suppliers[supplier]);
    return sign * required(plant === undefined ? company : company.plants[plant])[measure];
  };
  const mostOf = ({ columns, weights, constant }: Expression): number =>
    constant +
    sum(columns.keys(), (at) => {
      const { lower, upper } = required(near.model.program.columns[required(columns[at])]);
      return Math.max(lower * required(weights[at]), upper * required(weights[at]));
    });

  const ends = scopes.flatMap((plant) =>
    plan.suppliers.flatMap(({ supplier: name }, supplier) => {
      const volume = near.volume(name, nameOf(plant));
      const most = measure === "share" ? Math.ceil(Math.min(1, mostOf(volume))) : mostOf(volume);
      return ([1, -1] as const).map((sign): Sought => {
        const part = new Expression().add(volume, sign);
        const end = { supplier, plant, sign, part, found: 0, bound: sign > 0 ? 0 : -most };
        return { ...end, found: figureIn(plan, end) };
      });
    }),
  );
  const explorer = new Explorer(near, size, (other) => {
    if (!isWithinCap(other, cap)) return;
    for (const end of ends) end.found = Math.min(end.found, figureIn(other, end));
  });

  const tolerance = TOLERANCE[measure] * (measure === "share" ? 1 : size);
  const isOpen = ({ found, bound }: Sought): boolean => bound < found - tolerance;
  const wholes = new Map<number | undefined, NonNullable<Goal["whole"]>>();
  const wholeAt = (plant?: number): Goal["whole"] =>
    getOrAdd(wholes, plant, () => {
      const value = near.volume(undefined, nameOf(plant));
      const least = explorer.quickBound({ part: value, best: () => Infinity, tolerance }, budget);
      return { value, least: Number.isFinite(least) ? least : 0 };
    });
  const tighten = (end: Sought, by: (goal: Goal) => number): void => {
    if (!isOpen(end) || budget.isSpent) return;
    const whole = measure === "share" ? wholeAt(end.plant) : undefined;
    // Where a plant may buy next to nothing, its shares may be anything.
    if (whole && whole.least <= 1e-6 * size) return;
    const bound = by({ part: end.part, whole, best: () => end.found, tolerance });
    if (cap < near.wholeBelow) end.bound = Math.max(end.bound, Math.min(bound, end.found));
  };

  try {
    explorer.keepWithin(limit, budget.part(budget.secondsLeft / 3));
    for (const end of ends) tighten(end, (goal) => explorer.quickBound(goal, budget));
    for (const [at, end] of ends.entries()) {
      const seconds = (3 * budget.secondsLeft) / (2 + ends.slice(at).filter(isOpen).length);
      tighten(end, (goal) => explorer.minimise(goal, budget.part(seconds)));
    }
  } finally {
    explorer.dispose();
  }

  const isBest = plan.cost - question.bound <= 1.001e-6 * size;
  const endOf = (end: Sought): End => {
    const proved = !isOpen(end) && (isBest || end.part.isConstant);
    return {
      bound: Math.abs(isOpen(end) ? end.bound : end.found),
      found: Math.abs(end.found),
      proved,
    };
  };
  const rangeOf = (supplier: number, scope: number): Range => {
    const at = 2 * (scope * plan.suppliers.length + supplier);
    return { low: endOf(required(ends[at])), high: endOf(required(ends[at + 1])) };
  };
  const suppliers = plan.suppliers.map(({ supplier }, at) => ({
    supplier,
    ...rangeOf(at, 0),
    plants: plants.map((plant, place) => ({
      plant,
      ...rangeOf(at, plants.length > 1 ? place + 1 : 0),
    })),
  }));
  return { measure, cap, suppliers };
}
