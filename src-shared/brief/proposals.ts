import { tidy } from "../collections.ts";
import { askFor, bothGain, goodsRevenue, pointAt, profitAt } from "../leverage/curve.ts";
import type { CurvePoint } from "../leverage/curve.ts";
import type { ResponseCurve } from "../leverage/types.ts";

const ONE_POINT = 0.01;
/** A target is looked for up to this much extra discount. Revenue often rises far past any fair ask. */
const FAIR_ASK = 0.05;
const TENTHS_OF_A_POINT = 1000;

export interface ProposedExtras {
  opening: number;
  target: number;
  /** The least with which it wins more business; `null` where the target wins it none. */
  least: number | null;
  /** Whether the supplier gains at the target. If it gains nowhere, the target is one point. */
  shared: boolean;
}

/** The target is where the supplier gains most. The opening ask is up to twice that, while it still gains. */
export function proposedExtras(curve: ResponseCurve, margin?: number): ProposedExtras {
  const ranges = bothGain(curve, margin);
  const endOfGain = (extra: number): number | undefined =>
    ranges.find(({ from, to }) => from < extra && extra < to)?.to;
  const takings = (point: CurvePoint): number =>
    margin === undefined ? goodsRevenue(point) : profitAt(curve, point, margin);
  const sayable = (extra: number): number =>
    Math.ceil(tidy(extra * TENTHS_OF_A_POINT)) / TENTHS_OF_A_POINT;

  const asks = curve.steps.map((step) => pointAt(curve, sayable(askFor(curve, step).point.extra)));
  const gaining = asks.filter(({ extra }) => endOfGain(extra) !== undefined);
  const fair = gaining.filter(({ extra }) => extra <= FAIR_ASK);
  const best = fair.toSorted((a, b) => takings(b) - takings(a))[0] ?? gaining[0];
  const target = best?.extra ?? Math.min(ONE_POINT, curve.upTo);

  const twice = Math.min(2 * target, curve.upTo);
  const end = Math.floor(tidy((endOfGain(target) ?? 0) * TENTHS_OF_A_POINT)) / TENTHS_OF_A_POINT;
  const first = asks.find(({ extra }) => curve.breakEven !== null && extra > curve.breakEven);
  return {
    opening: end > target ? Math.min(twice, end) : twice,
    target,
    least: first && first.extra <= target ? first.extra : null,
    shared: best !== undefined,
  };
}
