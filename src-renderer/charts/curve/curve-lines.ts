import { incrementalRebate, rateAt, type Tier } from "#shared/case/schedules.ts";
import type { Curve } from "./curve.ts";
import { extentFor, type Extent } from "./tier-edits.ts";

export interface Point {
  x: number;
  y: number;
}

const AVERAGE_SAMPLES = 80;

/** The outline of a schedule from 0 to `end`, with both ends of every riser. */
export function stepsOf(tiers: readonly Tier[], end: number): Point[] {
  const risers = tiers
    .filter(({ from }) => from <= end)
    .flatMap(({ from, rate }, position) => [
      { x: from, y: tiers[position - 1]?.rate ?? 0 },
      { x: from, y: rate },
    ]);
  return [{ x: 0, y: 0 }, ...risers, { x: end, y: rateAt(tiers, end) }];
}

/** What an incremental schedule is worth on the whole spend. */
export function averageOf(tiers: readonly Tier[], end: number): Point[] {
  return Array.from({ length: AVERAGE_SAMPLES }, (_, sample) => {
    const x = (end * (sample + 1)) / AVERAGE_SAMPLES;
    return { x, y: incrementalRebate(tiers, x) / x };
  });
}

/** The axes fit the supplier's own curve: a far larger rival runs off the edge. */
export function extentOf({
  schedule,
  ghost = [],
  rivals,
  volume = 0,
  potential,
  deal,
}: Curve): Extent {
  const own = [...schedule.tiers, ...ghost];
  const amounts = own.map((tier) => tier.from);
  if (!amounts.some((from) => from > 0)) amounts.push(potential);
  amounts.push(volume);
  const { from } = extentFor(amounts, []);
  const { rate } = extentFor(amounts, [
    ...own.map((tier) => tier.rate),
    ...rivals.map(({ tiers }) => rateAt(tiers, from)),
  ]);
  return { from: deal?.isShare ? 1 : from, rate };
}

/** The rival whose line passes nearest to a point, if that is within `reach` of its rate. */
export function rivalNear(rivals: Curve["rivals"], at: Tier, reach: number): string | undefined {
  return rivals
    .map(({ supplier, tiers }) => ({ supplier, rate: rateAt(tiers, at.from) }))
    .filter(({ rate }) => rate > 0 && Math.abs(rate - at.rate) <= reach)
    .sort((a, b) => Math.abs(a.rate - at.rate) - Math.abs(b.rate - at.rate))[0]?.supplier;
}
