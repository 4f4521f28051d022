import type { Region, RegionSolution } from "./region-lp.ts";

const WHOLE_NOISE = 1e-9;

/** One side of a split, and how far it pushes its column from the parent's solution. */
export interface Half extends Region {
  step: { slot: number; distance: number; from: number };
}

/** Chooses where to split a region, by what earlier splits of each column did to the objective. */
export class Splitter {
  /** Two slots a column: down, then up. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;

  constructor(columns: number) {
    this.#gains = new Float64Array(2 * columns);
    this.#counts = new Float64Array(2 * columns);
  }

  /** `objective` is the half's own, or what it would have had to stay under. */
  learn({ step: { slot, distance, from } }: Half, objective: number): void {
    if (!Number.isFinite(objective) || distance < 1e-4) return;
    this.#gains[slot] = (this.#gains[slot] ?? 0) + Math.max(0, objective - from) / distance;
    this.#counts[slot] = (this.#counts[slot] ?? 0) + 1;
  }

  /** The nearer half comes first. `null` where the solution is whole already. */
  split(region: Region, { wholes, objective }: RegionSolution, size: number): Half[] | null {
    const expected = (slot: number, distance: number): number => {
      const count = this.#counts[slot] ?? 0;
      return (count > 0 ? (this.#gains[slot] ?? 0) / count / size : 1) * distance + 1e-9;
    };
    let [best, bestScore] = [-1, 0];
    wholes.forEach((value, at) => {
      const part = value - Math.floor(value);
      const isInside = value > (region.lower[at] ?? 0) && value < (region.upper[at] ?? 0);
      if (!isInside || part < WHOLE_NOISE || part > 1 - WHOLE_NOISE) return;
      const score = expected(2 * at, part) * expected(2 * at + 1, 1 - part);
      if (score > bestScore) [best, bestScore] = [at, score];
    });
    const value = wholes[best];
    if (value === undefined) return null;
    const part = value - Math.floor(value);
    const down: Half = {
      lower: region.lower,
      upper: region.upper.with(best, Math.floor(value)),
      step: { slot: 2 * best, distance: part, from: objective },
    };
    const up: Half = {
      lower: region.lower.with(best, Math.ceil(value)),
      upper: region.upper,
      step: { slot: 2 * best + 1, distance: 1 - part, from: objective },
    };
    return part < 0.5 ? [down, up] : [up, down];
  }
}

/** Without the values that, by their slope alone, would add more than `room` to the objective. */
export function narrowed(region: Region, { wholes, slopes }: RegionSolution, room: number): Region {
  const [lower, upper] = [region.lower.slice(), region.upper.slice()];
  slopes.forEach((slope, at) => {
    const [least = 0, most = 0, value = 0] = [lower[at], upper[at], wholes[at]];
    const steps = Math.floor(room / Math.abs(slope) + 1e-6);
    if (!(steps < most - least)) return;
    if (slope > 0 && value <= least + WHOLE_NOISE) upper[at] = least + steps;
    if (slope < 0 && value >= most - WHOLE_NOISE) lower[at] = most - steps;
  });
  return { lower, upper };
}

/** The smallest region around some parts. `null` for none. */
export function around(parts: Region[]): Region | null {
  const [first, second] = parts;
  if (!first || !second) return first ?? null;
  return {
    lower: first.lower.map((_, at) => Math.min(...parts.map(({ lower }) => lower[at] ?? 0))),
    upper: first.upper.map((_, at) => Math.max(...parts.map(({ upper }) => upper[at] ?? 0))),
    parts,
  };
}
