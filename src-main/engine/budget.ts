/** How long a solve may still run: until its time limit, or until it is told to stop. */
export class Budget {
  readonly #start = performance.now();
  readonly #seconds: number;
  readonly #shouldStop: () => boolean;

  constructor(seconds = Infinity, shouldStop = (): boolean => false) {
    this.#seconds = seconds;
    this.#shouldStop = shouldStop;
  }

  get secondsUsed(): number {
    return (performance.now() - this.#start) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#seconds - this.secondsUsed);
  }

  get isSpent(): boolean {
    return this.secondsLeft === 0 || this.#shouldStop();
  }

  /** A budget for one step, which ends no later than this one. */
  part(seconds: number): Budget {
    return new Budget(Math.min(seconds, this.secondsLeft), this.#shouldStop);
  }
}
