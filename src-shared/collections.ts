const SEPARATOR = "\u001f";

/** One map key for several names. Validation keeps the separator out of names. */
export function keyOf(...names: (string | null | undefined)[]): string {
  return names.join(SEPARATOR);
}

export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function addTo<K>(totals: Map<K, number>, key: K, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrAdd(groups, key(item), () => []).push(item);
  return groups;
}

export function sum<T>(items: Iterable<T>, value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** The greatest value, or 0 when there is none above 0. */
export function greatest<T>(items: Iterable<T>, value: (item: T) => number): number {
  let most = 0;
  for (const item of items) most = Math.max(most, value(item));
  return most;
}

export function distinct<T>(items: Iterable<T | undefined>): T[] {
  return [...new Set(items)].filter((item) => item !== undefined);
}

/** For a lookup that cannot miss unless the program is wrong. */
export function required<T>(value: T | null | undefined): T {
  if (value === undefined || value === null) throw new Error("A required value is missing.");
  return value;
}

/** Drops the float dust of arithmetic on typed numbers: 0.1 + 0.2 becomes 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** Without the fields that are `undefined`, so that spreading it overwrites nothing with them. */
export function filled<Fields extends object>(fields: Fields): Fields {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Fields;
}

const inKeyOrder = (_: string, part: unknown): unknown =>
  part?.constructor === Object
    ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
    : part;

/** For plain data. The order of its fields, which the store does not keep, does not count. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a, inKeyOrder) === JSON.stringify(b, inKeyOrder);
}
