import { getOrAdd, keyOf } from "../collections.ts";

/** Where and when an item is had and used. `period` is absent in a case with no periods. */
export interface BalanceAt {
  plant: string;
  item: string;
  period?: string;
}

export type BalanceKey = string & { readonly balance: unique symbol };

export function balanceKey({ plant, item, period }: BalanceAt): BalanceKey {
  return keyOf(plant, item, period) as BalanceKey;
}

/** One value a balance, made when it is first asked for. It is for loops too hot to build a key in. */
export class PerBalance<Value> {
  readonly #values = new Map<string | undefined, Map<string, Map<string, Value>>>();
  readonly #create: (at: BalanceAt) => Value;

  constructor(create: (at: BalanceAt) => Value) {
    this.#create = create;
  }

  at(plant: string, item: string, period?: string): Value {
    const known = this.#values.get(period)?.get(plant)?.get(item);
    if (known !== undefined) return known;
    const value = this.#create({ plant, item, period });
    const plants = getOrAdd(this.#values, period, () => new Map<string, Map<string, Value>>());
    getOrAdd(plants, plant, () => new Map<string, Value>()).set(item, value);
    return value;
  }

  /** Those that have been asked for, by period and then by plant. */
  *[Symbol.iterator](): Iterator<Value> {
    for (const plants of this.#values.values())
      for (const items of plants.values()) yield* items.values();
  }
}

/** For spreading into a row, so that a case with no periods has no such field. */
export function inPeriod(period: string | undefined): { period?: string } {
  return period === undefined ? {} : { period };
}

/** " in March", or nothing. */
export function during(period: string | undefined): string {
  return period === undefined ? "" : ` in ${period}`;
}
