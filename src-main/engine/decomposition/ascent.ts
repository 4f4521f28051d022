import type { Relaxation } from "./relaxation.ts";

/** A step's length, as a fraction of the step that would reach the cutoff on a straight line. */
const PACE = { first: 0.1, most: 2, faster: 1.5, slower: 0.6, failuresAllowed: 2 };
/** The weight of the newest slope in the mean. */
const MOST_BLEND = 0.15;
/** A limit's price speeds up while its slope keeps its sign, and slows down when that flips. */
const LIMIT_PACE = { change: 1.05, range: 30 };
/** Aiming a little past the cutoff keeps the last steps from vanishing. */
const OVERSHOOT = 1 + 1e-4;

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
  #pace = PACE.first;
  #failures = 0;
  #steps = 0;

  constructor(relaxation: Relaxation) {
    this.#relaxation = relaxation;
    this.best = new Float64Array(relaxation.size);
    this.#weights = relaxation.weights.slice();
    this.#trial = new Float64Array(relaxation.size);
    this.#direction = new Float64Array(relaxation.size);
    this.used = new Float64Array(relaxation.board.used.length);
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
      if (norm < 1e-12 * cutoff) return;
      const length = Math.min(1, (this.#pace * (cutoff * OVERSHOOT - this.bound)) / norm);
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
    const { slope, board } = this.#relaxation;
    blend(this.#direction, slope, part);
    blend(this.used, board.used, part);
  }
}

function blend(mean: Float64Array, latest: Float64Array, part: number): void {
  for (let at = 0; at < mean.length; at++)
    mean[at] = (1 - part) * (mean[at] ?? 0) + part * (latest[at] ?? 0);
}
