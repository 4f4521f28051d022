import type { Change } from "../changes/change.ts";
import { keyOf, required } from "../collections.ts";
import type { Formatter } from "../format.ts";
import type { CurvePoint, MoveCurve } from "./types.ts";

const FRACTIONS: [number, string][] = [
  [1 / 10, "a tenth"],
  [1 / 5, "a fifth"],
  [1 / 3, "a third"],
  [1 / 2, "half"],
  [3 / 4, "three quarters"],
];

/** The point that keeps most of the saving for least of the move. `null` where none is worth a word. */
export function kneeOf({ points }: MoveCurve): CurvePoint | null {
  const best = required(points.at(-1));
  if (best.saving <= 0 || best.moved <= 0) return null;
  const lead = ({ saving, moved }: CurvePoint): number => saving / best.saving - moved / best.moved;
  const knee = points.reduce((most, point) => (lead(point) > lead(most) ? point : most));
  return lead(knee) > 0.1 ? knee : null;
}

/** "Moving a third as much keeps 90% of the saving." */
export function describeCurve(curve: MoveCurve, format: Formatter): string {
  const [best, knee] = [required(curve.points.at(-1)), kneeOf(curve)];
  const moves = `The best plan moves ${format.money(best.moved)} of business`;
  if (format.money(best.moved) === format.money(0)) return "The best plan moves no business.";
  if (curve.points.length === 1)
    return `${moves}, and no plan ${best.proved ? "moves" : "was found that moves"} less.`;
  const first = required(curve.points[0]);
  if (best.saving <= 0)
    return `${moves}. Moving only ${format.money(first.moved)} costs ${format.money(first.cost - best.cost)} more.`;
  if (!knee) return `${moves}, and most of the saving needs most of that move.`;
  const part = knee.moved / best.moved;
  const words = FRACTIONS.find(([fraction]) => Math.abs(fraction - part) < 0.01)?.[1];
  const move = part < 0.005 ? "nothing" : `${words ?? format.percent(part, 0)} as much`;
  const kept = Math.min(0.99, Math.floor((100 * knee.saving) / best.saving + 1e-9) / 100);
  return `Moving ${move} keeps ${format.percent(kept, 0)} of the saving.`;
}

/**
 * The change that keeps a point. Each volume may lie anywhere between where it is and where the
 * point has it, so no plan moves more than the point does, and none is cheaper.
 */
export function changeFor({ from }: MoveCurve, { holdings, moved, cost }: CurvePoint): Change {
  const before = new Map(from.map((one) => [keyOf(one.supplier, one.plant), one.volume]));
  const volumes = holdings.map(({ supplier, plant, volume }) => {
    const was = before.get(keyOf(supplier, plant)) ?? 0;
    const [least, most] = [Math.min(was, volume), Math.max(was, volume)];
    return {
      supplier,
      plant,
      min: Math.floor(least * 100) / 100,
      max: Math.ceil(most * 100) / 100,
    };
  });
  const isNoise = moved < 1e-7 * Math.abs(cost);
  return { kind: "limitMove", moved: isNoise ? 0 : Math.round(moved * 100) / 100, volumes };
}
