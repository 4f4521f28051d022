import { expect, test } from "vitest";
import type { Case } from "#shared/case/types.ts";
import { holdingsOf } from "#shared/certainty/moved.ts";
import { rangeIn } from "#shared/certainty/near-ties.ts";
import type { Holding } from "#shared/certainty/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { TERM_IDS } from "#shared/terms/list.ts";
import { Budget } from "../budget.ts";
import { Expression, total } from "../program/expression.ts";
import type { Program } from "../program/program.ts";
import { bruteForce } from "../testing/brute-force.ts";
import { diceOf } from "../testing/dice.ts";
import type { Aim } from "../testing/plain-program.ts";
import { caseOf, solved } from "../testing/solving.ts";
import { caseAround } from "../testing/term-cases.ts";
import { findLeastMove, findMoveCurve } from "./moves.ts";
import { findRanges } from "./ranges.ts";
import { tierChoicesWithin } from "./tier-cover.ts";

// PROPERTY_RUNS=2000 makes a long hunt of the same properties.
const CASES = Number(process.env.PROPERTY_RUNS ?? TERM_IDS.length);
const MOST_LPS = 24;
const TIMEOUT = 3000 * CASES;

type Lines = Parameters<Aim>[1];

/** Small cases with a plan, one around each term in turn. */
async function* cases(): AsyncGenerator<{ data: Case; plan: PlanResult; seed: number }> {
  for (let [found, seed] = [0, 1]; found < CASES; seed++) {
    const data = caseAround(TERM_IDS[found % TERM_IDS.length], seed);
    if (typeof (await bruteForce(data, MOST_LPS)) !== "number") continue;
    const plan = await solved(data, { skipExplanation: true });
    if (!hasPlan(plan) || plan.status !== "optimal" || plan.cost <= 0) continue;
    found++;
    yield { data, plan, seed };
  }
}

/** Takes the cost out of an LP's objective. */
function takeCost(lp: Program): Expression {
  const cost = new Expression(lp.fixedCost);
  lp.columns.forEach((column, at) => cost.add(Expression.of(at), column.cost));
  lp.addCost(cost, -1);
  return cost;
}

function volumeIn(lines: Lines, supplier?: string, plant?: string): Expression {
  const isOwn = (line) =>
    (supplier ?? line.supplier) === line.supplier && (plant ?? line.plant) === line.plant;
  return total(lines.filter(isOwn), (line) => line.volume);
}

function movedIn(lp: Program, lines: Lines, from: Holding[]): Expression {
  return total(from, ({ supplier, plant, volume }) => {
    const [half, now] = [lp.variable("", 1e7), volumeIn(lines, supplier, plant)];
    lp.atLeast("", half.plus(half), now.minus(volume));
    lp.atLeast("", half.plus(half), new Expression(volume).minus(now));
    return half;
  });
}

function leastWithin(data: Case, cap: number, of: (lp: Program, lines: Lines) => Expression) {
  return bruteForce(data, MOST_LPS, (lp, lines) => {
    lp.atMost("", takeCost(lp), cap + 1e-9 * cap);
    lp.addCost(of(lp, lines));
  });
}

/** The plan's business, handed on to the next supplier and place, so that there is far to move. */
function shifted(plan: PlanResult): Holding[] {
  const own = holdingsOf(plan);
  return own.map((one, at) => ({ ...one, volume: own.at(at - 1).volume }));
}

test(
  "each end of a range is what brute force gives, in volume and in share",
  async () => {
    const counts = { proved: 0, wide: 0, all: 0 };
    for await (const { data, plan, seed } of cases()) {
      const { pick } = diceOf(seed);
      const [slack, measure] = [
        pick([0, 0.0004, 0.002, 0.03]) * plan.cost,
        pick(["volume", "share"]),
      ];
      const question = { case: data, plan, bound: plan.bound, slack, measure };
      const ranges = findRanges(question, new Budget());
      for (const { supplier, plants } of plan.suppliers) {
        const plant = pick([undefined, ...plants.map((at) => at.plant)]);
        const range = rangeIn(ranges, supplier, plant);
        for (const [end, sign] of [
          [range.low, 1],
          [range.high, -1],
        ]) {
          // How far any plan gets beyond the end: 0 if the end is exact, and above 0 if it is wide.
          const beyond = await leastWithin(data, ranges.cap, (_, lines) => {
            const whole = measure === "share" ? volumeIn(lines, undefined, plant) : 1;
            return new Expression().add(
              volumeIn(lines, supplier, plant).minus(whole, end.bound),
              sign,
            );
          });
          if (beyond === undefined) continue;
          const place = `seed ${seed}: ${measure} of ${supplier} at ${plant}, ${sign}`;
          expect(beyond / plan.cost, place).toBeGreaterThan(-5e-5);
          if (end.proved) expect(beyond / plan.cost, place).toBeLessThan(5e-5);
          counts.all++;
          counts.proved += Number(end.proved);
          counts.wide += Number(range.high.bound > 1.01 * range.low.bound);
        }
      }
    }
    expect(counts.proved).toBeGreaterThan(0.9 * counts.all);
    expect(counts.wide).toBeGreaterThan(0.2 * counts.all);
  },
  TIMEOUT,
);

test(
  "the least move, and a point of the curve, are what brute force gives",
  async () => {
    let [compared, eased] = [0, 0];
    for await (const { data, plan, seed } of cases()) {
      const { pick } = diceOf(seed);
      const from = shifted(plan);
      const question = { case: data, plan, bound: plan.bound, from, hints: [] };
      const slack = pick([0, 0.01, 0.1]) * plan.cost;
      const least = findLeastMove({ ...question, slack }, new Budget());
      const moved = await leastWithin(data, plan.cost + slack, (lp, lines) =>
        movedIn(lp, lines, from),
      );
      expect(pricePlan(data, least.plan).plan?.cost).toBeLessThan(plan.cost * (1 + 1e-7) + slack);
      if (moved === undefined || !least.proved) continue;
      expect(Math.abs(least.moved - moved) / plan.cost, `seed ${seed}`).toBeLessThan(5e-5);

      const curve = findMoveCurve(question, new Budget());
      const point = pick(curve);
      const cost = await bruteForce(data, MOST_LPS, (lp, lines) =>
        lp.atMost("", movedIn(lp, lines, from), point.moved + 1e-9 * plan.cost),
      );
      if (cost !== undefined && point.proved)
        expect(Math.abs(point.plan.cost - cost) / plan.cost, `seed ${seed}`).toBeLessThan(5e-5);
      compared++;
      eased += Number(least.moved < 0.999 * curve.at(-1).moved);
    }
    expect(compared).toBeGreaterThan(0.8 * CASES);
    expect(eased).toBeGreaterThan(0.2 * CASES);
  },
  TIMEOUT,
);

test("on a market large enough to be listed by its tiers, no near-best plan is lost", async () => {
  const { between } = diceOf(3);
  const [suppliers, items] = [
    ["A", "B", "C"],
    Array.from({ length: 180 }, (_, at) => `Item ${at}`),
  ];
  const data = caseOf({
    demand: items.map((product) => ({ product, quantity: between(10, 50) })),
    offers: items.flatMap((ingredient) =>
      suppliers.map((supplier) => ({ supplier, ingredient, price: between(100, 110) })),
    ),
    discounts: suppliers.flatMap((supplier) =>
      [1, 2].map((tier) => ({ supplier, from: 1500 * tier + between(0, 500), rate: 0.015 * tier })),
    ),
  });
  const plan = await solved(data);
  const slack = 0.004 * plan.cost;
  const cap = plan.cost + slack;
  expect(tierChoicesWithin(data, { cap, slack }, new Budget())?.length).toBeGreaterThan(2);
  const question = { case: data, plan, bound: plan.bound, slack, measure: "volume" };
  const [{ supplier, low, high }] = findRanges(question, new Budget()).suppliers;
  for (const [end, sign] of [
    [low, 1],
    [high, -1],
  ]) {
    const least = await bruteForce(data, 27, (lp, lines) => {
      lp.atMost("", takeCost(lp), cap);
      lp.addCost(volumeIn(lines, supplier), sign);
    });
    expect(Math.abs(sign * least - end.bound) / plan.cost).toBeLessThan(1e-5);
  }
}, 60_000);
