import type { Place } from "./selection.svelte.ts";
import type { Sheet } from "./sheet.svelte.ts";

const ARROWS: Record<string, Place> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

/** Where a key leads from a cell, if it is one that moves. It may lead outside the grid. */
export function destination(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  from: Place,
  sheet: Sheet,
  pageRows: number,
): Place | undefined {
  const far = ctrlKey || metaKey;
  const step = ARROWS[key];
  if (step) return far ? edgeOfBlock(from, step, sheet) : plus(from, step);
  if (key === "PageUp") return plus(from, { row: -pageRows, column: 0 });
  if (key === "PageDown") return plus(from, { row: pageRows, column: 0 });
  if (key === "Home") return { row: far ? 0 : from.row, column: 0 };
  if (key === "End") return { row: far ? sheet.last.row - 1 : from.row, column: sheet.last.column };
  return undefined;
}

function plus(place: Place, step: Place): Place {
  return { row: place.row + step.row, column: place.column + step.column };
}

/** The end of a run of filled cells, or else the start of the next one. */
function edgeOfBlock(from: Place, step: Place, sheet: Sheet): Place {
  const isInside = ({ row, column }: Place): boolean =>
    row >= 0 && column >= 0 && row <= sheet.last.row && column <= sheet.last.column;
  const isFilled = ({ row, column }: Place): boolean =>
    sheet.rows.at(row)?.[sheet.table.columns[column]?.key ?? ""] !== undefined;
  let place = plus(from, step);
  if (isFilled(from) && isFilled(place))
    while (isFilled(plus(place, step))) place = plus(place, step);
  else while (isInside(place) && !isFilled(place)) place = plus(place, step);
  return place;
}
