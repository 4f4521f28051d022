import { required } from "../../../src-shared/collections.ts";
import { readNumberText } from "../../../src-shared/import/number.ts";
import type { SheetCorrection } from "../../../src-shared/import/preview.ts";
import { filledIn, textOf, type Grid, type GridRow, type RawCell } from "./grid.ts";
import { isOnlyMarks, readHeader, tierIn } from "./header.ts";

const ROWS_SEARCHED = 40;
const MOST_BLOCKS = 100;

/** One table on a sheet, with the titles above it. */
export interface Block {
  id: string;
  grid: Grid;
  all: GridRow[];
  titles: GridRow[];
  header?: GridRow;
  body: GridRow[];
}

export function isNumeric(cell: RawCell): boolean {
  if (typeof cell === "string") return /\p{Nd}/u.test(cell) && "value" in readNumberText(cell, ".");
  return typeof cell === "number" || (typeof cell === "object" && "value" in cell && !cell.isDate);
}

function knownWords(row: GridRow): number {
  const headers = filledIn(row).slice(0, 30).map(readHeader);
  const known = headers.filter(
    ({ concept, loose, text }) => concept && !loose && text.length < 50 && !text.endsWith(":"),
  );
  return new Set(known.map(({ concept }) => concept)).size;
}

/** The header is the row that is most like one: known words, as wide as what follows, above numbers. */
function headerIndex(rows: GridRow[]): number {
  const top = rows.slice(0, ROWS_SEARCHED);
  const hasNumbers = top.map((row) => filledIn(row).some(isNumeric));
  let [best, bestScore] = [-1, 0];
  for (const [index, row] of top.entries()) {
    const cells = filledIn(row);
    const words = knownWords(row);
    const below = top.slice(index + 1, index + 4);
    const width = Math.max(1, ...below.map((each) => filledIn(each).length));
    const isWide = cells.length >= Math.min(2, width) && cells.length * 2 >= width;
    const isData = hasNumbers[index] && words === 0;
    if (isData && cells.length > 1 && cells.length >= width && best >= 0 && bestScore > 4) break;
    if (isData || !isWide) continue;
    const isAboveNumbers = hasNumbers[index + 1] || hasNumbers[index + 2];
    if (words === 0 && (!isAboveNumbers || hasNumbers.slice(0, index).filter(Boolean).length > 2))
      continue;
    const score =
      2 * words +
      2 * Math.min(1, cells.length / width) +
      (hasNumbers[index + 1] ? 1 : 0) -
      (hasNumbers[index] ? 1.5 : 0);
    if (
      score >
      bestScore + (best >= 0 && hasNumbers.slice(best + 1, index).includes(true) ? 0.9 : 0)
    )
      [best, bestScore] = [index, score];
  }
  return best;
}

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
    const isTitle = (at: number): boolean =>
      at > header + 1 && rows[at]?.cells.filter((cell) => cell !== undefined).length === 1;
    while (index - first < 3 && isTitle(first - 1) && (first === index || follows(first))) first--;
    const isRepeat = first === index && textIn(row) === textIn(rows[header]);
    if (isRepeat || !startsTable(row, first < index || !follows(index))) continue;
    if (!rows[index + 1]?.cells.some(isNumeric)) continue;
    parts.push(rows.slice(start, first));
    [start, header] = [first, index];
  }
  return [...parts, rows.slice(start)];
}

/** A row of units under the header is part of it. */
function withUnits(block: Block): Block {
  const { header, body } = block;
  const [units] = body;
  if (
    !header ||
    !units ||
    block.grid.literal ||
    !filledIn(units).every((cell) => isOnlyMarks(textOf(cell)))
  )
    return block;
  const cells = header.cells.map((cell, index) => {
    const unit = textOf(units.cells[index]).replace(/[()[\]]/g, "");
    return unit ? `${textOf(cell)} (${unit})` : cell;
  });
  return { ...block, header: { ...header, cells }, body: body.slice(1) };
}

export function blocksOf(
  grid: Grid,
  gridId: string,
  corrections: Map<string, SheetCorrection>,
): Block[] {
  if (grid.rows.length === 0) return [];
  return (grid.literal ? [grid.rows] : split(grid.rows)).map((all, position) => {
    const id = position === 0 ? gridId : `${gridId}.${position + 1}`;
    const given = corrections.get(id)?.headerRow;
    const index =
      given === undefined
        ? grid.literal && knownWords(required(all[0])) > 0
          ? 0
          : headerIndex(all)
        : given === 0
          ? -1
          : all.findIndex(({ number }) => number >= given);
    return withUnits({
      id,
      grid,
      all,
      titles: all.slice(0, Math.max(0, index)),
      header: all[index],
      body: all.slice(index + 1),
    });
  });
}
