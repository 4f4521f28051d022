const MOST_TRIALS = 16;
const CLOSE_ENOUGH = 1e-5;
/** In first steps. Toward a threshold that is out of reach, the reward would rise without end. */
const MOST_REWARD = 1e9;

/** Something whose cost falls as a reward for each unit rises, and that takes more units for it. */
export interface Rewarded {
  /** The least of cost − reward × amount. It sets `amount` to that of the minimiser. */
  valueAt(reward: number): number;
  amount: number;
}

/**
 * The best lower bound on a cost whose amount must reach a threshold: the greatest value of
 * `valueAt(reward) + reward × from` over rewards of 0 or more. That is concave and piecewise linear,
 * so the search brackets its top and intersects the two lines. Any reward gives a valid bound.
 */
export class ThresholdSearch {
  /** Kept between searches, as the next one's start. */
  reward = 0;
  value = 0;
  /** Mixing the minimisers at `low` and `high`, the second by `highPart`, meets the threshold. */
  low = 0;
  high = 0;
  highPart = 0;
  isExact = false;
  #slope = 0;
  /** Kept while the prices stay the same, so that a search that is taken up again does not creep. */
  #step = 0;
  readonly #from: number;
  readonly #firstStep: number;

  constructor(from: number, firstStep: number) {
    // A threshold that takes all there is must be reached in spite of rounding.
    this.#from = from * (1 - 1e-12);
    this.#firstStep = firstStep;
  }

  /** The amount that goes with `value`. */
  get amount(): number {
    return this.reward > 0 ? this.#from : this.#from - this.#slope;
  }

  /** The bound at the kept reward. */
  estimate(subject: Rewarded): void {
    this.value = subject.valueAt(this.reward) + this.reward * this.#from;
    this.#slope = this.#from - subject.amount;
    this.low = this.high = this.reward;
    this.highPart = 0;
    this.#step = Math.max(this.#firstStep, this.reward / 100);
    this.isExact =
      this.value === Infinity || this.#slope === 0 || (this.#slope < 0 && this.reward === 0);
  }

  /** Raises the estimate to the top, or until it passes `enough`. */
  refine(subject: Rewarded, enough: number): void {
    if (this.isExact) return;
    const from = this.#from;
    let [low, lowValue, lowSlope] = [this.reward, this.value, this.#slope];
    let [high, highValue, highSlope] = [low, lowValue, lowSlope];
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      if (this.value >= enough) return;
      let reward: number;
      let ceiling = Infinity;
      if (highSlope > 0) {
        if (high > MOST_REWARD * this.#firstStep) break;
        reward = high + (this.#step *= 3);
      } else if (lowSlope <= 0) {
        if (low === 0) break;
        reward = Math.max(0, low - (this.#step *= 3));
      } else {
        reward =
          (highValue - lowValue + lowSlope * low - highSlope * high) / (lowSlope - highSlope);
        reward = Math.min(high, Math.max(low, reward));
        ceiling = lowValue + lowSlope * (reward - low);
      }
      const value = subject.valueAt(reward) + reward * from;
      const slope = from - subject.amount;
      if (value > this.value) {
        this.value = value;
        this.reward = reward;
        this.#slope = slope;
      }
      if (ceiling - value <= CLOSE_ENOUGH * this.#firstStep * from) break;
      if (slope > 0 || lowSlope <= 0) {
        if (lowSlope <= 0) [high, highValue, highSlope] = [low, lowValue, lowSlope];
        [low, lowValue, lowSlope] = [reward, value, slope];
      }
      if (slope <= 0 || highSlope > 0) [high, highValue, highSlope] = [reward, value, slope];
    }
    this.isExact = true;
    this.low = low;
    this.high = high;
    this.highPart = lowSlope > 0 && highSlope <= 0 ? lowSlope / (lowSlope - highSlope) : 0;
  }
}
