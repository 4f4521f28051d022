import type { Change } from "../changes/change.ts";
import { required } from "../collections.ts";
import { differs, exceeds } from "../pricing/tolerance.ts";
import { DEFAULT_SETTINGS, type Estimate } from "../result.ts";
import type { DiscountWeights, FromChanges, ResponseCurve, ResponseStep } from "./types.ts";

export interface CurvePoint extends FromChanges {
  extra: number;
  /** The plan that is best here. */
  step: ResponseStep;
  share: number;
  cost: number;
  saving: Estimate;
  revenue: number;
  /** Against no extra discount. */
  revenueGain: number;
}

type Sales = Pick<ResponseStep, "revenue" | "volume">;

export interface Range {
  from: number;
  to: number;
}

/** The answer to a backward question. */
export interface Ask {
  /** The exact threshold. On a step's edge two plans cost the same, so the buyer need not move. */
  least: number;
  /** A round figure just past `least`, at which the goal is met. Quote and open this one. */
  point: CurvePoint;
}

export function extraDiscount(supplier: string, by: number): Change[] {
  return by === 0 ? [] : [{ kind: "shiftRates", supplier, by }];
}

function ownStep(curve: ResponseCurve): ResponseStep {
  return required(curve.steps[0]);
}

/** How far the buyer's cost, or the supplier's revenue, falls for a whole unit of extra discount. */
export function fallOf(
  { discountedVolume, weights }: Pick<ResponseStep, "discountedVolume" | "weights">,
  figure: keyof DiscountWeights,
): number {
  return discountedVolume * (weights?.[figure] ?? 1);
}

/** The best cost is concave, so it lies above the chord between two bounds. */
export function boundAt(bounds: ResponseCurve["bounds"], extra: number): number {
  const left = bounds.findLast((known) => known.extra <= extra);
  const right = bounds.find((known) => known.extra >= extra);
  if (!left || !right) return 0;
  if (left.extra === right.extra) return left.bound;
  const part = (extra - left.extra) / (right.extra - left.extra);
  return left.bound + part * (right.bound - left.bound);
}

/** The figures of one step's plan, for drawing both ends of the step. */
export function pointOn(curve: ResponseCurve, step: ResponseStep, extra: number): CurvePoint {
  const own = ownStep(curve);
  const cost = step.cost - fallOf(step, "cost") * (extra - step.from);
  const revenue = step.revenue - fallOf(step, "revenue") * (extra - step.from);
  const value = Math.max(0, own.cost - cost);
  const proved = curve.proved || extra === 0;
  const low = proved ? value : Math.min(value, Math.max(0, boundAt(curve.bounds, 0) - cost));
  const high = proved ? value : Math.max(value, own.cost - boundAt(curve.bounds, extra));
  return {
    extra,
    step,
    share: step.share,
    cost,
    saving: { value, low, high, proved, ...(!proved && high >= own.cost && { openEnded: true }) },
    revenue,
    revenueGain: revenue - own.revenue,
    changes: extraDiscount(curve.supplier, extra),
  };
}

/** `extra` is held to the curve's range. On an edge the earlier plan stays, as it does in a variant. */
export function pointAt(curve: ResponseCurve, extra: number): CurvePoint {
  const within = Math.min(Math.max(extra, 0), curve.upTo);
  return pointOn(
    curve,
    curve.steps.findLast(({ from }) => from < within) ?? ownStep(curve),
    within,
  );
}

/**
 * The supplier's profit. `margin` is the fraction of its present revenue that is profit, or of its
 * list prices if it sells nothing. Its costs are taken to grow with its business volume.
 */
export function profitOf(sales: Sales, present: Sales, margin: number): number {
  const netPrice = present.volume > 0 ? present.revenue / present.volume : 1;
  return sales.revenue - (1 - margin) * netPrice * sales.volume;
}

/** What the screens and the brief call revenue. Fixed and order costs may be the buyer's own estimates. */
export function goodsRevenue({ revenue, step }: Pick<CurvePoint, "revenue" | "step">): number {
  return revenue - (step.charges ?? 0);
}

/** On the net invoice, as a proposal's is: before any cash discount, and without fixed and order costs. */
export function profitAt(curve: ResponseCurve, point: CurvePoint, margin: number): number {
  const invoiced = ({ revenue, step }: CurvePoint): Sales => ({
    revenue: goodsRevenue({ revenue, step }) / (step.weights?.revenue ?? 1),
    volume: step.volume,
  });
  return profitOf(invoiced(point), invoiced(pointAt(curve, 0)), margin);
}

/** Where the buyer saves and the supplier's revenue rises; given a `margin`, where its profit does. */
export function bothGain(curve: ResponseCurve, margin?: number): Range[] {
  const takings = (step: ResponseStep): number => {
    const start = pointOn(curve, step, step.from);
    return margin === undefined ? goodsRevenue(start) : profitAt(curve, start, margin);
  };
  const before = takings(ownStep(curve));
  const ranges: Range[] = [];
  for (const step of curve.steps) {
    if (step.discountedVolume === 0 || !exceeds(takings(step), before, step.revenue)) continue;
    const fall = margin === undefined ? fallOf(step, "revenue") : step.discountedVolume;
    const to = Math.min(step.to, step.from + (takings(step) - before) / fall);
    const last = ranges.at(-1);
    if (last?.to === step.from) last.to = to;
    else ranges.push({ from: step.from, to });
  }
  return ranges;
}

/** The first figure from `least` with few decimals that is below `limit`, or else `limit`. */
function roundedUp(least: number, limit: number): number {
  for (let scale = 1e4; scale <= 1e9; scale *= 10) {
    const round = Math.ceil(least * scale - 1e-7) / scale;
    if (round < limit) return Math.max(0, round);
  }
  return limit;
}

/** A round extra discount so far into a step that a solve, within its gap, must leave the plan before. */
export function askFor(curve: ResponseCurve, step: ResponseStep): Ask {
  const before = curve.steps.findLast((other) => other.discountedVolume < step.discountedVolume);
  if (!before) return { least: 0, point: pointAt(curve, 0) };
  const gained = fallOf(step, "cost") - fallOf(before, "cost");
  const clear = (DEFAULT_SETTINGS.gap * step.cost) / gained;
  const inside = step.from + Math.min(clear, (step.to - step.from) / 2);
  return { least: step.from, point: pointOn(curve, step, roundedUp(inside, step.to)) };
}

/** The least extra discount that brings the supplier to a share; `null` if not within this range. */
export function discountForShare(curve: ResponseCurve, share: number): Ask | null {
  const step = curve.steps.find((each) => !exceeds(share, each.share));
  return step ? askFor(curve, step) : null;
}

/** The least extra discount that saves this much; `null` if not within this range. */
export function discountForSaving(curve: ResponseCurve, saving: number): Ask | null {
  if (saving <= 0) return { least: 0, point: pointAt(curve, 0) };
  const savedAt = (step: ResponseStep, extra: number): number =>
    pointOn(curve, step, extra).saving.value;
  const step = curve.steps.find(
    (each) => savedAt(each, each.to) > saving || !differs(savedAt(each, each.to), saving),
  );
  if (!step) return null;
  const missing = saving - savedAt(step, step.from);
  const least = Math.min(step.to, step.from + missing / fallOf(step, "cost"));
  return { least, point: pointAt(curve, roundedUp(least, curve.upTo)) };
}
