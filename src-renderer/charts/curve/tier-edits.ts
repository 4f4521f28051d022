import type { Tier } from "#shared/case/schedules.ts";
import { tidy } from "#shared/collections.ts";

/** The ends of the chart's two axes, or the steps along them. */
export type Extent = Tier;

export const HIGHEST_RATE = 0.99;

/** The smallest of 1, 2 or 5 times a power of ten that is at least `value`. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return tidy(power * ([1, 2, 5].find((step) => step * power >= value * (1 - 1e-9)) ?? 10));
}

/** Round axis ends, with room to drag beyond the farthest corner. */
export function extentFor(amounts: number[], rates: number[]): Extent {
  const end = (most: number): number => {
    const step = roundStep(most / 8);
    return tidy(Math.ceil(most / step) * step);
  };
  return {
    from: end(1.15 * Math.max(0, ...amounts) || 100),
    rate: Math.min(1, end(Math.max(0.05, 1.2 * Math.max(0, ...rates)))),
  };
}

/** Corners land on figures that a buyer can say aloud. */
export function gridFor(extent: Extent): Extent {
  return { from: roundStep(extent.from / 200), rate: 0.001 };
}

export function snap(value: number, step: number): number {
  return tidy(Math.round(value / step) * step);
}

/**
 * Gives one tier a new rate. Rates never fall as volume rises, so the tiers that would break that
 * are carried along.
 */
export function withRate(
  tiers: readonly Tier[],
  position: number,
  wanted: number,
  highest = HIGHEST_RATE,
): Tier[] {
  const rate = Math.min(highest, Math.max(0, wanted));
  return tiers.map((tier, at) => {
    const inTheWay = at < position ? tier.rate > rate : tier.rate < rate;
    return at === position || inTheWay ? { ...tier, rate } : tier;
  });
}

/** Moves a corner as far toward `to` as its neighbours allow, keeping `gap` away from them. */
export function moveCorner(
  tiers: readonly Tier[],
  position: number,
  to: Tier,
  gap: number,
): Tier[] {
  return withRate(tiers, position, to.rate).map((tier, at) => {
    if (at !== position) return tier;
    const least = Math.min(tier.from, tidy((tiers[at - 1]?.from ?? -gap) + gap));
    const most = Math.max(tier.from, tidy((tiers[at + 1]?.from ?? Infinity) - gap));
    return { ...tier, from: Math.min(most, Math.max(least, to.from)) };
  });
}

/** Puts a tier at its place in the order, instead of any that starts at the same volume. */
export function withTier(tiers: readonly Tier[], tier: Tier): Tier[] {
  const sorted = [...tiers.filter(({ from }) => from !== tier.from), tier].sort(
    (a, b) => a.from - b.from,
  );
  return withRate(sorted, sorted.indexOf(tier), tier.rate);
}

/** One step beyond the last tier. The first tier of all starts halfway to `volume`. */
export function nextTier(tiers: readonly Tier[], volume: number): Tier {
  const [last, before] = [tiers.at(-1), tiers.at(-2)];
  const stride = (last?.from ?? 0) - (before?.from ?? 0) || volume / 2 || 100;
  return {
    from: tidy((last?.from ?? 0) + Number(stride.toPrecision(2))),
    rate: Math.min(HIGHEST_RATE, tidy((last?.rate ?? 0.01) + 0.01)),
  };
}

/** Reads the thresholds on another basis, rounded unless that would merge two tiers. */
export function convertTiers(tiers: readonly Tier[], factor: number): Tier[] {
  const at = (digits: number): Tier[] =>
    tiers.map(({ from, rate }) => ({ from: Number((from * factor).toPrecision(digits)), rate }));
  const rounded = at(3);
  return new Set(rounded.map((tier) => tier.from)).size === tiers.length ? rounded : at(14);
}

const ARROWS: Record<string, Extent> = {
  ArrowLeft: { from: -1, rate: 0 },
  ArrowRight: { from: 1, rate: 0 },
  ArrowDown: { from: 0, rate: -1 },
  ArrowUp: { from: 0, rate: 1 },
};

/** Where an arrow key sends a corner: one step of the grid, or with Shift ten. */
export function afterKey(
  tier: Tier,
  { key, shiftKey }: Pick<KeyboardEvent, "key" | "shiftKey">,
  grid: Extent,
): Tier | undefined {
  const arrow = ARROWS[key];
  const steps = shiftKey ? 10 : 1;
  return (
    arrow && {
      from: tidy(tier.from + arrow.from * steps * grid.from),
      rate: Number((tier.rate + arrow.rate * steps * grid.rate).toFixed(12)),
    }
  );
}

export function isSameTiers(a: readonly Tier[], b: readonly Tier[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ from, rate }, at) => from === b[at]?.from && rate === b[at].rate)
  );
}

/** Where the chart and the table send their edits. */
export interface TierEditor {
  /** Shows tiers without storing them; `null` goes back to the stored ones. */
  preview(tiers: Tier[] | null): void;
  store(tiers: Tier[]): void;
}
