import type { Case } from "#shared/case/types.ts";
import { businessMoved, holdingsOf } from "#shared/certainty/moved.ts";
import type { Holding, MovePoint } from "#shared/certainty/types.ts";
import { keyOf, required, sum } from "#shared/collections.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import { Expression } from "../program/expression.ts";
import { Explorer } from "./explorer.ts";
import { capCost, isWithinCap, nearModel, sizeOf, type NearModel } from "./near-model.ts";
import { tierChoicesWithin } from "./tier-cover.ts";

/** Of the cost. */
const TOLERANCE = 1e-6;
const MOVE_NOISE = 1e-8;
/** Where the curve is read, as parts of the way from the least move to the best plan's. */
const STOPS = [3 / 4, 1 / 2, 1 / 3, 1 / 5, 1 / 10];

export interface MoveQuestion {
  case: Case;
  /** The best plan known. */
  plan: PricedPlan;
  /** No plan costs less. */
  bound: number;
  /** Where the business is now. */
  from: Holding[];
  /** Plans that may move little. They need not be allowed. */
  hints: Plan[];
}

type Found = Pick<MovePoint, "plan" | "moved">;

function foundOf(from: Holding[], plan: PricedPlan): Found {
  return { plan, moved: businessMoved(from, holdingsOf(plan)) };
}

function startsOf({ case: data, plan, from, hints }: MoveQuestion): Found[] {
  const allowed = hints.flatMap((hint) => pricePlan(data, hint).plan ?? []);
  return [plan, ...allowed].map((one) => foundOf(from, one));
}

/**
 *     volume − up + down = volume before        for each supplier and plant
 *     Σ (up + down) / 2 ≤ moved ≤ most
 */
function addMoved(near: NearModel, { plan, from }: MoveQuestion, most: number): Expression {
  const { program } = near.model;
  const before = new Map(from.map((one) => [keyOf(one.supplier, one.plant), one.volume]));
  const change = new Expression();
  for (const { supplier, plant } of holdingsOf(plan)) {
    const key = keyOf(supplier, plant);
    const [volume, was] = [near.volume(supplier, plant), before.get(key) ?? 0];
    before.delete(key);
    if (volume.isConstant) {
      change.add(Math.abs(volume.constant - was));
      continue;
    }
    const [up, down] = [program.variable("up", 2 * most), program.variable("down", was)];
    program.equal("move", volume.minus(up).add(down), was);
    change.add(up).add(down);
  }
  change.add(sum(before.values(), (volume) => volume));
  const moved = program.variable("moved", most);
  program.atMost("moved", change, new Expression().add(moved, 2));
  return moved;
}

function least(found: Found[], by: (one: Found) => number): Found {
  return found.reduce((best, one) => (by(one) < by(best) ? one : best));
}

/** Among the plans that cost up to `slack` more than the best, one that moves least. */
export function findLeastMove(
  question: MoveQuestion & { slack: number },
  budget: Budget,
): MovePoint {
  const { plan, from, slack } = question;
  const [cap, size] = [plan.cost + slack, sizeOf(plan)];
  const starts = startsOf(question).filter((one) => isWithinCap(one.plan, cap));
  let best = least(starts, ({ moved }) => moved);
  const tolerance = TOLERANCE * size;
  if (best.moved <= tolerance) return { ...best, bound: best.moved, proved: true };

  const tiers = tierChoicesWithin(
    question.case,
    { cap, slack },
    budget.part(budget.secondsLeft / 3),
  );
  const near = nearModel(question.case, cap - question.bound, tiers);
  const limit = capCost(near, cap);
  const part = addMoved(near, question, best.moved + tolerance);
  const explorer = new Explorer(near, size, (other) => {
    if (isWithinCap(other, cap)) best = least([best, foundOf(from, other)], ({ moved }) => moved);
  });
  try {
    explorer.keepWithin(limit, budget.part(budget.secondsLeft / 3));
    const bound = explorer.minimise({ part, best: () => best.moved, tolerance }, budget);
    if (cap >= near.wholeBelow) return { ...best, bound: 0, proved: false };
    const proved = bound >= best.moved - tolerance;
    return { ...best, bound: proved ? best.moved : Math.max(0, bound), proved };
  } finally {
    explorer.dispose();
  }
}

/**
 * The cheapest plan for several amounts of business moved, from the least that any plan moves to
 * what the best plan does. They come by rising move, and each is cheaper than the one before.
 */
export function findMoveCurve(question: MoveQuestion, budget: Budget): MovePoint[] {
  const { plan, from } = question;
  const size = sizeOf(plan);
  const [tolerance, noise] = [TOLERANCE * size, MOVE_NOISE * size];
  const found = startsOf(question);
  const best = required(found[0]);
  const leastMoved = (): number => least(found, ({ moved }) => moved).moved;
  const cheapestWithin = (most: number): Found =>
    least(
      found.filter(({ moved }) => moved <= most + 2 * noise),
      (one) => one.plan.cost,
    );
  const points: MovePoint[] = [
    { ...best, bound: question.bound, proved: plan.cost - question.bound <= 1.001 * tolerance },
  ];
  if (best.moved <= tolerance) return points;

  // No point costs more than changing nothing. Where that is not allowed, the cost has no known limit.
  const start = cheapestWithin(leastMoved());
  const dearest = start.moved <= noise ? start.plan.cost : plan.cost + size;
  const listing = budget.part(budget.secondsLeft / 4);
  const tiers =
    start.moved <= noise
      ? tierChoicesWithin(question.case, { cap: dearest, slack: dearest - plan.cost }, listing)
      : null;
  const near = nearModel(question.case, dearest - question.bound, tiers);
  const moved = addMoved(near, question, best.moved + tolerance);
  const explorer = new Explorer(near, size, (other) => void found.push(foundOf(from, other)));
  try {
    const share = (left: number): Budget => budget.part(budget.secondsLeft / left);
    if (leastMoved() > noise)
      explorer.minimise({ part: moved, best: leastMoved, tolerance }, share(STOPS.length + 2));
    const first = leastMoved();
    const stops = [0, ...STOPS.toReversed()].map((part) => first + part * (best.moved - first));
    for (const [at, most] of stops.entries()) {
      explorer.lp.limit(required(moved.columns[0]), most + noise);
      // Closer than a proof needs, so that a point which is kept as a variant shows the same figure.
      const goal = {
        part: near.cost,
        best: () => cheapestWithin(most).plan.cost,
        tolerance: noise,
      };
      const own = share(stops.length - at);
      for (const like of [cheapestWithin(most), best]) explorer.tryLike(like.plan, goal, own);
      const inModel = explorer.minimise(goal, own);
      const bound = Math.max(question.bound, Math.min(inModel, near.wholeBelow));
      const point = cheapestWithin(most);
      const proved = bound >= point.plan.cost - tolerance;
      points.push({ ...point, bound: Math.min(bound, point.plan.cost), proved });
    }
  } finally {
    explorer.dispose();
  }
  const rising: MovePoint[] = [];
  for (const point of points.sort((a, b) => a.moved - b.moved))
    if (point.plan.cost < (rising.at(-1)?.plan.cost ?? Infinity) - tolerance) rising.push(point);
  return rising;
}
