import type { Region, RegionSolution } from "./region-lp.ts";

const WHOLE_NOISE = 1e-9;
const LEAST_STEP = 1e-4;

/** One side of a split, and how far it pushes its column from the parent's solution. */
export interface Half extends Region {
  step: { slot: number; distance: number; from: number };
}

/** Chooses where to split a region, by what earlier splits of each column did to the objective. */
export class Splitter {
  /** Two slots a column: down, then up. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;

  readonly #smallGain: number;

  /** `size` is about what a plan costs. */
  constructor(columns: number, size: number) {
    this.#smallGain = 1e-6 * size;
    this.#gains = new Float64Array(2 * columns);
    this.#counts = new Float64Array(2 * columns);
  }

  /** `objective` is the half's own, or what it would have had to stay under. */
  learn({ step: { slot, distance, from } }: Half, objective: number): void {
    if (!Number.isFinite(objective) || distance < LEAST_STEP) return;
    this.#gains[slot] = (this.#gains[slot] ?? 0) + Math.max(0, objective - from) / distance;
    this.#counts[slot] = (this.#counts[slot] ?? 0) + 1;
  }

  /**
   * The nearer half comes first. `null` where the solution is whole already. `probe` solves the
   * halves of a column that has never been tried, which cuts the tree to a third.
   */
  split(region: Region, solution: RegionSolution, probe?: (half: Half) => void): Half[] | null {
    let [best, bestScore] = [-1, -1];
    solution.wholes.forEach((value, at) => {
      const part = value - Math.floor(value);
      const isInside = value > (region.lower[at] ?? 0) && value < (region.upper[at] ?? 0);
      if (!isInside || part < WHOLE_NOISE || part > 1 - WHOLE_NOISE) return;
      const isUntried = !this.#counts[2 * at] || !this.#counts[2 * at + 1];
      if (probe && isUntried && Math.min(part, 1 - part) > LEAST_STEP)
        halvesAt(region, solution, at).forEach(probe);
      const score = this.#expected(2 * at, part) * this.#expected(2 * at + 1, 1 - part);
      if (score > bestScore) [best, bestScore] = [at, score];
    });
    return best < 0 ? null : halvesAt(region, solution, best);
  }

  #expected(slot: number, distance: number): number {
    return ((this.#gains[slot] ?? 0) / (this.#counts[slot] || 1) + this.#smallGain) * distance;
  }
}

function halvesAt({ lower, upper }: Region, solution: RegionSolution, at: number): Half[] {
  const [value = 0, from] = [solution.wholes[at], solution.objective];
  const part = value - Math.floor(value);
  const down: Half = {
    lower,
    upper: upper.with(at, Math.floor(value)),
    step: { slot: 2 * at, distance: part, from },
  };
  const up: Half = {
    lower: lower.with(at, Math.ceil(value)),
    upper,
    step: { slot: 2 * at + 1, distance: 1 - part, from },
  };
  return part < 0.5 ? [down, up] : [up, down];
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

/** Regions as one tree, parted each time by the column that halves them best. Twins count once. */
export function gathered(regions: Region[]): Region | null {
  const [first] = regions;
  if (!first) return null;
  const isLike = (region: Region, at: number): boolean =>
    region.lower[at] === first.lower[at] && region.upper[at] === first.upper[at];
  const evenness = [...first.lower.keys()].map((at) => {
    const alike = regions.filter((region) => isLike(region, at)).length;
    return Math.min(alike, regions.length - alike);
  });
  const best = evenness.reduce((most, each) => Math.max(most, each), 0);
  if (best === 0) return first;
  const at = evenness.indexOf(best);
  const sides = [true, false].map((side) => regions.filter((one) => isLike(one, at) === side));
  return around(sides.flatMap((side) => gathered(side) ?? []));
}
