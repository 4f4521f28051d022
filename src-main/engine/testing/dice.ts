import { seededRandom } from "../random.ts";

export interface Dice {
  between(low: number, high: number): number;
  chance(odds: number): boolean;
  pick<T>(items: readonly T[]): T;
}

export function diceOf(seed: number): Dice {
  const next = seededRandom(seed);
  // Near seeds start with near numbers.
  for (let skipped = 0; skipped < 8; skipped++) next();
  const between = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    chance: (odds) => next() < odds,
    pick: (items) => items[between(0, items.length - 1)],
  };
}
