import { greatest } from "#shared/collections.ts";
import type { Relaxation } from "./relaxation.ts";

/** A step's length, as a fraction of the step that would reach the cutoff on a straight line. */
const PACE = { first: 0.06, most: 2, faster: 1.5, slower: 0.6, failuresAllowed: 2 };
/** The weight of the newest slope in the mean. */
const MOST_BLEND = 0.15;
/** A limit's price speeds up while its slope keeps its sign, and slows down when that flips. */
const LIMIT_PACE = { change: 1.05, range: 30 };
/** Aiming a little past the cutoff keeps the last steps from vanishing. */
const OVERSHOOT = 1e-4;
/** With no plan yet, or a poor one, the steps aim this far above the bound. */
const FURTHEST_AIM = 0.05;
/** A leap tries so many points on its line, and counts the options that stopped it by `weight`. */
const LEAP = { trials: 8, back: 4, weight: 0.2 };

/**
 * Raises the relaxation's bound by the volume algorithm of Barahona and Anbil: subgradient steps
 * from the best point, along a running mean of slopes. The same mean of the sellers' answers tells
 * how much the relaxation uses each tier.
 */
export class Ascent {
  readonly best: Float64Array;
  bound = -Infinity;
  readonly used: Float64Array;
  readonly #relaxation: Relaxation;
  readonly #weights: Float64Array;
  readonly #trial: Float64Array;
  readonly #direction: Float64Array;
  readonly #leastAim: number;
  #pace = PACE.first;
  #failures = 0;
  #steps = 0;

  constructor(relaxation: Relaxation) {
    this.#relaxation = relaxation;
    this.best = new Float64Array(relaxation.size);
    this.#weights = relaxation.weights.slice();
    this.#leastAim =
      FURTHEST_AIM *
      greatest(relaxation.weights.subarray(0, relaxation.firstLimit), (weight) => weight);
    this.#trial = new Float64Array(relaxation.size);
    this.#direction = new Float64Array(relaxation.size);
    this.used = new Float64Array(relaxation.stall.used.length);
  }

  startAt(multipliers: Float64Array): void {
    this.best.set(multipliers);
    this.bound = this.#relaxation.evaluate(multipliers);
    this.#blend(1);
    this.#pace = PACE.first;
    this.#failures = this.#steps = 0;
  }

  /** Takes up to `steps` steps, and stops once the bound reaches `cutoff`. */
  climb(steps: number, cutoff: number): void {
    const { ceilings, slope, size } = this.#relaxation;
    const [best, trial, direction, weights] = [
      this.best,
      this.#trial,
      this.#direction,
      this.#weights,
    ];
    for (let step = 0; step < steps && this.bound < cutoff; step++) {
      let norm = 0;
      for (let at = 0; at < size; at++) {
        const toward = direction[at] ?? 0;
        if (toward < 0 || (best[at] ?? 0) < (ceilings[at] ?? 0))
          norm += (weights[at] ?? 0) * toward * toward;
      }
      const scale = Math.abs(this.bound);
      if (norm < 1e-12 * scale) return;
      const distance = Math.min(
        cutoff - this.bound,
        Math.max(FURTHEST_AIM * scale, this.#leastAim),
      );
      const length = Math.min(1, (this.#pace * (distance + OVERSHOOT * scale)) / norm);
      for (let at = 0; at < size; at++) {
        const moved = (best[at] ?? 0) + length * (weights[at] ?? 0) * (direction[at] ?? 0);
        trial[at] = Math.min(moved, ceilings[at] ?? 0);
      }
      const value = this.#relaxation.evaluate(trial);
      let [agreement, apart, along] = [0, 0, 0];
      for (let at = 0; at < size; at++) {
        const weight = weights[at] ?? 0;
        const toward = direction[at] ?? 0;
        const difference = (slope[at] ?? 0) - toward;
        if (toward > 0 && (trial[at] ?? 0) >= (ceilings[at] ?? 0)) continue;
        agreement += weight * toward * (slope[at] ?? 0);
        apart += weight * difference * difference;
        along -= weight * difference * toward;
      }
      this.#adaptLimitPace();
      const most = Math.max(MOST_BLEND, 1 / (++this.#steps + 1));
      this.#blend(Math.min(most, Math.max(most / 3, along / apart || 0)));
      if (value > this.bound) {
        this.bound = value;
        best.set(trial);
        this.#failures = 0;
        if (agreement >= 0) this.#pace = Math.min(PACE.most, this.#pace * PACE.faster);
      } else if (++this.#failures >= PACE.failuresAllowed) {
        this.#failures = 0;
        this.#pace *= PACE.slower;
      }
    }
  }

  /**
   * Goes to the highest point on the line to `target`, and climbs on from there. Steps alone creep
   * along a narrow ridge, such as that of tiers which are together just out of reach.
   */
  leap(target: Float64Array, steps: number, cutoff: number): void {
    const relaxation = this.#relaxation;
    const [from, trial] = [this.best, this.#trial];
    const moveTo = (along: number): Float64Array => {
      for (let at = 0; at < trial.length; at++)
        trial[at] = (from[at] ?? 0) + along * ((target[at] ?? 0) - (from[at] ?? 0));
      return trial;
    };
    type Point = { along: number; value: number; slope: number };
    let [rising, falling]: (Point | undefined)[] = [];
    let best = { along: 0, value: this.bound };
    let blocking: Float64Array | undefined;
    for (let tries = 0, along = 1; tries < LEAP.trials; tries++) {
      const point = { along, value: relaxation.evaluate(moveTo(along)), slope: 0 };
      relaxation.slope.forEach(
        (slope, at) => (point.slope += slope * ((target[at] ?? 0) - (from[at] ?? 0))),
      );
      if (point.value > best.value) best = point;
      if (point.value >= cutoff) break;
      if (point.slope > 0) rising = point;
      else [falling, blocking] = [point, relaxation.stall.used.slice()];
      if (!falling) break;
      if (!rising) along /= LEAP.back;
      else {
        const lift =
          falling.value -
          rising.value +
          rising.slope * rising.along -
          falling.slope * falling.along;
        along = Math.min(
          falling.along,
          Math.max(rising.along, lift / (rising.slope - falling.slope)),
        );
      }
    }
    if (best.along > 0) {
      this.startAt(moveTo(best.along));
      this.climb(steps, cutoff);
    }
    if (blocking) blend(this.used, blocking, LEAP.weight);
  }

  #adaptLimitPace(): void {
    const { firstLimit, size, slope, weights: usual } = this.#relaxation;
    const { change, range } = LIMIT_PACE;
    for (let at = firstLimit; at < size; at++) {
      if (this.#trial[at] === 0) continue;
      const keepsSign = (this.#direction[at] ?? 0) * (slope[at] ?? 0) > 0;
      const factor =
        ((this.#weights[at] ?? 0) / (usual[at] ?? 1)) * (keepsSign ? change : 1 / change);
      this.#weights[at] = (usual[at] ?? 0) * Math.min(range, Math.max(1 / range, factor));
    }
  }

  #blend(part: number): void {
    const { slope, stall } = this.#relaxation;
    blend(this.#direction, slope, part);
    blend(this.used, stall.used, part);
  }
}

function blend(mean: Float64Array, latest: Float64Array, part: number): void {
  for (let at = 0; at < mean.length; at++)
    mean[at] = (1 - part) * (mean[at] ?? 0) + part * (latest[at] ?? 0);
}
