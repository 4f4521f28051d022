import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { groupBy, keyOf } from "#shared/collections.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { buildModel } from "../model/build.ts";
import { costBeyondLimits } from "../model/overbuy.ts";
import type { PlanModel } from "../model/types.ts";
import { Expression, total } from "../program/expression.ts";
import type { TierChoice } from "./tier-cover.ts";

/** The general model with its cost as an expression, so that other things can be minimised. */
export interface NearModel {
  data: Case;
  model: PlanModel;
  cost: Expression;
  /** Where it is known, every plan that matters has one of these. */
  tiers?: TierChoice[];
  /** Plans that cost this much or more may be missing, and nothing is proved of them. */
  wholeBelow: number;
  /** Business volume. A name that is left out means all together. */
  volume(supplier?: string, plant?: string): Expression;
}

/** It keeps every plan that costs up to `slack` more than the best. */
export function nearModel(quoted: Case, slack: number, tiers?: TierChoice[] | null): NearModel {
  const data = lowered(quoted);
  const model = buildModel(indexOf(data), { slack, compact: Boolean(tiers) });
  const cost = new Expression(model.program.fixedCost);
  model.program.columns.forEach((column, at) => cost.add(Expression.of(at), column.cost));
  const { lines } = model;
  const scopes = [
    groupBy(lines, () => keyOf(undefined, undefined)),
    groupBy(lines, ({ supplier }) => keyOf(supplier, undefined)),
    groupBy(lines, ({ plant }) => keyOf(undefined, plant)),
    groupBy(lines, ({ supplier, plant }) => keyOf(supplier, plant)),
  ];
  const linesIn = new Map(scopes.flatMap((scope) => [...scope]));
  const volume = (supplier?: string, plant?: string): Expression =>
    total(linesIn.get(keyOf(supplier, plant)) ?? [], (line) => line.volume.value);
  return {
    data,
    model,
    tiers: tiers ?? undefined,
    cost,
    volume,
    wholeBelow: costBeyondLimits(indexOf(data)),
  };
}

/** The plan that sets a cap must itself stay under it, whatever the rounding. */
const CAP_NOISE = 1e-9;

export interface CostCap {
  /** The column that no plan's cost may pass, and its upper bound. */
  column: number;
  most: number;
}

/** Allows only plans that cost at most `cap`. */
export function capCost({ model: { program }, cost }: NearModel, cap: number): CostCap {
  const [column, most] = [program.columns.length, cap + CAP_NOISE * (Math.abs(cap) + 1)];
  program.atMost("cost_cap", cost, program.variable("spent", most, most - Math.abs(most) - 1));
  return { column, most };
}

export function isWithinCap({ cost }: { cost: number }, cap: number): boolean {
  return cost <= cap + 20 * CAP_NOISE * (Math.abs(cap) + 1);
}

/** About what a plan costs. A bonus can bring the cost itself to nothing, or below. */
export function sizeOf({ cost, parts }: PricedPlan): number {
  return Math.max(Math.abs(cost), (parts.contractVolume + parts.spot) / 2) || 1;
}
