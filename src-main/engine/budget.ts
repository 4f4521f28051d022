/** How long a solve may still run: until its time limit, or until it is told to stop. */
export class Budget {
  #start = performance.now();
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

  /** The same budget, with the same age, which is also spent once `isOver` says so. */
  until(isOver: () => boolean): Budget {
    const budget = new Budget(this.#seconds, () => this.#shouldStop() || isOver());
    budget.#start = this.#start;
    return budget;
  }

  /** A budget for one step, which ends no later than this one. */
  part(seconds: number): Budget {
    return new Budget(Math.min(seconds, this.secondsLeft), this.#shouldStop);
  }
}
