// What the figures in a sheet's first rows show about its columns, whatever their headers say.
import { groupBy, sum } from "#shared/collections.ts";
import type { SheetColumn } from "../layout/columns.ts";

export type Figures = SheetColumn["figures"];

/** Sums of rounded figures are a little off. */
export function isAbout(one: number, other: number, slack = 2e-3): boolean {
  return Math.abs(one - other) <= Math.abs(one) * slack + 0.006;
}

export function median(values: number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? undefined : (low + high) / 2;
}

/** What `make` gives for each row, from the figures that the columns have there. */
export function combined(
  columns: { figures: Figures }[],
  make: (figures: number[]) => number | undefined,
): Figures {
  return (columns[0]?.figures ?? []).map((_, row) => {
    const figures = columns.flatMap((column) => column.figures[row] ?? []);
    return figures.length > 0 ? make(figures) : undefined;
  });
}

function pairsOf(one: Figures, other: Figures): [number, number][] {
  return one.flatMap((own, row): [number, number][] => {
    const beside = other[row];
    return own && beside ? [[own, beside]] : [];
  });
}

/** In how many rows the two agree, or 0 if more than a slip or two in ten do not. */
export function agreement(one: Figures, other: Figures): number {
  const pairs = pairsOf(one, other);
  const same = pairs.filter(([own, made]) => isAbout(own, made)).length;
  return same >= 0.8 * pairs.length ? same : 0;
}

export function times(one: Figures, other: Figures, power = 1): Figures {
  return one.map((own, row) => (own && other[row] ? own * other[row] ** power : undefined));
}

/** By what factor the two typically differ in a row. It is 1 where no row has both. */
export function unlikeness(one: Figures, other: Figures): number {
  return median(pairsOf(one, other).map(([a, b]) => Math.abs(Math.max(a / b, b / a)))) ?? 1;
}

/** How far apart the figures with the same key lie, summed over the keys. */
export function spread(figures: Figures, keys: string[]): number {
  const rows = [...figures.keys()].filter((row) => (figures[row] ?? 0) > 0);
  return sum(groupBy(rows, (row) => keys[row]).values(), (group) => {
    const logs = group.map((row) => Math.log(figures[row] ?? 1));
    return Math.max(...logs) - Math.min(...logs);
  });
}
