import { getOrAdd } from "#shared/collections.ts";

/** The rounding of one column, up or down. */
export interface Step {
  column: number;
  isUp: boolean;
  distance: number;
}

interface Mean {
  total: number;
  count: number;
}

const keyOf = ({ column, isUp }: Omit<Step, "distance">): number => 2 * column + Number(isUp);

/** What rounding each column has cost so far, for each unit of distance. */
export class BranchCosts {
  readonly #means = new Map<number, Mean>();
  readonly #overall: Mean = { total: 0, count: 0 };

  knows(column: number): boolean {
    return [false, true].every((isUp) => this.#means.has(keyOf({ column, isUp })));
  }

  learn(step: Step, rise: number): void {
    const own = getOrAdd(this.#means, keyOf(step), () => ({ total: 0, count: 0 }));
    for (const mean of [own, this.#overall]) {
      mean.total += Math.max(0, rise) / Math.max(step.distance, 0.05);
      mean.count++;
    }
  }

  expected(step: Step): number {
    const { total, count } = this.#means.get(keyOf(step)) ?? this.#overall;
    return step.distance * (count > 0 ? total / count : 1);
  }
}
