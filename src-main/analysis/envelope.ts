import type { SupplierBusiness } from "#shared/pricing/types.ts";
import { fallOf } from "#shared/leverage/curve.ts";
import type { DiscountWeights, ResponseStep } from "#shared/leverage/types.ts";

/** Two costs closer than this fraction are a tie. */
export const TIE = 1e-9;

/** A plan's cost as a line in one supplier's extra discount. Both fields are with none. */
export interface Line {
  cost: number;
  business: SupplierBusiness;
  weights?: DiscountWeights;
}

export function slopeOf(
  { business, weights }: Line,
  figure: keyof DiscountWeights = "cost",
): number {
  return fallOf({ discountedVolume: business.discountedVolume, weights }, figure);
}

function costAt(line: Line, extra: number): number {
  return line.cost - slopeOf(line) * extra;
}

export function beats(line: Line, other: Line, extra: number): boolean {
  return costAt(other, extra) - costAt(line, extra) > TIE * Math.abs(other.cost);
}

/** The extra discount from which the steeper line is the cheaper. */
export function crossing(line: Line, steeper: Line): number {
  return (steeper.cost - line.cost) / (slopeOf(steeper) - slopeOf(line));
}

/** The line that takes over from `current`. Of several that meet in one point, the steepest. */
function successor(current: Line, lines: Line[], upTo: number): Line | undefined {
  const later = lines
    .filter((line) => slopeOf(line) > slopeOf(current) && beats(line, current, upTo))
    .sort((a, b) => crossing(current, a) - crossing(current, b));
  const [first] = later;
  if (!first) return undefined;
  const edge = crossing(current, first);
  return later
    .filter((line) => !beats(first, line, edge))
    .reduce((steepest, line) => (beats(line, steepest, upTo) ? line : steepest));
}

/** The lowest of the lines from 0 to `upTo`. It starts with `own` unless another is cheaper at 0. */
export function lowerEnvelope(own: Line, lines: Line[], upTo: number): ResponseStep[] {
  const steps: ResponseStep[] = [];
  let line: Line | undefined = lines.reduce((best, one) => (beats(one, best, 0) ? one : best), own);
  let from = 0;
  while (line) {
    const next = successor(line, lines, upTo);
    let to = upTo;
    if (next) to = beats(line, next, from) ? crossing(line, next) : from;
    const { discountedVolume, contractVolume, volume, quantity, share } = line.business;
    const charges = line.business.fixedCost + line.business.orderCost;
    const cost = costAt(line, from);
    const revenue = line.business.revenue - slopeOf(line, "revenue") * from;
    if (to > from || steps.length === 0)
      steps.push({
        from,
        to,
        cost,
        revenue,
        ...(charges > 0 && { charges }),
        discountedVolume,
        ...(line.weights && { weights: line.weights }),
        contractVolume,
        volume,
        quantity,
        share,
      });
    [line, from] = [next, to];
  }
  return steps;
}
