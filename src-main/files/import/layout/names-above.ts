import { distinct, groupBy } from "#shared/collections.ts";
import { isNumeric, textOf, type RawCell } from "../grids/grid.ts";
import { readHeader } from "../words/header.ts";
import { isOnlyMarks } from "../words/text-marks.ts";
import type { Block } from "./block.ts";

const ROWS_TRIED = 8;

/** Ranks, numbers and addresses stand in line with the bidders' names too. */
function isLikeName(text: string): boolean {
  const { concept, loose } = readHeader(text);
  return !/^\d+\W|\d$|^\d+(?:st|nd|rd|th)\b|@/.test(text) && (!concept || loose);
}

/**
 * The labels above the header. Where its columns repeat in groups, they come from the title row that
 * names each group, however far up that stands and wherever in the group the name is written.
 */
export function labelsAbove({ header, titles }: Block): RawCell[] {
  const nearest = titles.at(-1)?.cells ?? [];
  const cells = header?.cells ?? [];
  const repeats = groupBy(
    [...cells.keys()].filter((at) => cells[at] !== undefined),
    (at) => textOf(cells[at]),
  );
  const starts = [...repeats.values()].find(({ length }) => length > 1);
  if (!starts) return nearest;
  const width = (starts[1] ?? 0) - (starts[0] ?? 0);
  const aligned = titles.slice(-ROWS_TRIED).flatMap((row) => {
    const labels = starts.map((start, group) =>
      row.cells.slice(start, starts[group + 1] ?? start + width).find((cell) => cell !== undefined),
    );
    return labels.includes(undefined) || labels.some(isNumeric) ? [] : [labels.map(textOf)];
  });
  const marks = aligned.find((labels) => labels.every(isOnlyMarks));
  const rows = aligned.filter(
    (labels) => labels !== marks && distinct(labels).length === starts.length,
  );
  const likeness = (labels: string[]): number => labels.filter(isLikeName).length;
  const [names] = rows.toSorted((a, b) => likeness(b) - likeness(a));
  if (!names) return nearest;
  const end = (starts.at(-1) ?? 0) + width;
  const labels = Array.from(cells, (_, at) =>
    at < (starts[0] ?? 0) || at >= end ? nearest[at] : undefined,
  );
  starts.forEach((start, group) => {
    labels[start] = marks ? `${names[group]} (${marks[group]})` : names[group];
  });
  return labels;
}
