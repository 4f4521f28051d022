import { required } from "#shared/collections.ts";
import type { SheetCorrection } from "#shared/import/preview.ts";
import { filledIn, isNumeric, textOf, type Grid, type GridRow } from "../grids/grid.ts";
import { readHeader, tierIn } from "../words/header.ts";
import type { Block } from "./block.ts";
import { headerIndex, headerKey, knownWords, ROWS_SEARCHED } from "./header-row.ts";
import { withSecondHeader } from "./second-header.ts";
import { sideBySide } from "./side-by-side.ts";
import { turned } from "./turned.ts";

const MOST_BLOCKS = 100;

function startsTable(row: GridRow, isAfterGap: boolean): boolean {
  const cells = filledIn(row);
  if (cells.length < 2 || cells.some(isNumeric)) return false;
  const hasTiers = (): boolean => cells.some((cell) => tierIn(readHeader(cell)));
  const words = knownWords(row);
  if (!isAfterGap) return words === cells.length;
  return (
    words >= 2 ||
    (words === 1 && readHeader(cells[0]).concept !== undefined && (cells.length > 2 || hasTiers()))
  );
}

/** One cell, or a label and its value. */
function isTitleRow(row: GridRow): boolean {
  const cells = filledIn(row);
  return (
    cells.length === 1 ||
    (cells.length === 2 && textOf(cells[0]).endsWith(":") && !isNumeric(cells[1]))
  );
}

/** Another header below the first starts another table, and takes the titles above it along. */
function split(rows: GridRow[]): GridRow[][] {
  const parts: GridRow[][] = [];
  let [start, header] = [0, headerIndex(rows)];
  const textIn = (row?: GridRow): string => row?.cells.map(textOf).join() ?? "";
  for (let index = header + 2; index < rows.length - 1 && parts.length < MOST_BLOCKS; index++) {
    const row = rows[index];
    if (!row || row.cells.some(isNumeric)) continue;
    let first = index;
    const follows = (at: number): boolean => rows[at]?.number === (rows[at - 1]?.number ?? 0) + 1;
    const isTitle = (at: number): boolean => at > header + 1 && isTitleRow(required(rows[at]));
    while (index - first < 3 && isTitle(first - 1) && (first === index || follows(first))) first--;
    const isRepeat = first === index && textIn(row) === textIn(rows[header]);
    if (isRepeat || !startsTable(row, first < index || !follows(index))) continue;
    if (!rows[index + 1]?.cells.some(isNumeric)) continue;
    parts.push(rows.slice(start, first));
    [start, header] = [first, index];
  }
  return [...parts, rows.slice(start)];
}

export function blocksOf(
  sheet: Grid,
  gridId: string,
  corrections: Map<string, SheetCorrection>,
  memory: Record<string, SheetCorrection>,
): Block[] {
  if (sheet.rows.length === 0) return [];
  const parts = sheet.literal
    ? [sheet.rows]
    : sideBySide(sheet.rows).flatMap(split).flatMap(sideBySide);
  return parts.map((rows, position) => {
    const { grid, rows: all } = (!sheet.literal && turned(sheet, rows)) || { grid: sheet, rows };
    const id = position === 0 ? gridId : `${gridId}.${position + 1}`;
    const given = corrections.get(id)?.headerRow;
    const kept = all.slice(0, ROWS_SEARCHED).findIndex((row) => memory[headerKey(row)]?.headerRow);
    const found = (): number =>
      grid.literal && knownWords(required(all[0])) > 0 ? 0 : kept >= 0 ? kept : headerIndex(all);
    const index =
      given === undefined
        ? found()
        : given === 0
          ? -1
          : all.findIndex(({ number }) => number >= given);
    return withSecondHeader({
      id,
      grid,
      all,
      titles: all.slice(0, Math.max(0, index)),
      header: all[index],
      body: all.slice(index + 1),
      isHeaderRemembered: given === undefined && kept >= 0,
    });
  });
}
