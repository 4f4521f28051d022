import { createHash } from "node:crypto";
import { saysNothing } from "#shared/import/number.ts";
import { filledIn, isNumeric, textOf, type GridRow } from "../grids/grid.ts";
import { readHeader } from "../words/header.ts";
import { isOnlyMarks } from "../words/text-marks.ts";

export const ROWS_SEARCHED = 40;

export function knownWords(row: GridRow): number {
  const headers = filledIn(row).slice(0, 30).map(readHeader);
  const known = headers.filter(
    ({ concept, loose, text }) => concept && !loose && text.length < 50 && !text.endsWith(":"),
  );
  return new Set(known.map(({ concept }) => concept)).size;
}

/** Currencies and units for the columns, perhaps under a label that says so. */
export function isUnitsRow(row: GridRow): boolean {
  const texts = filledIn(row).map(textOf);
  const isLabelled = /^(?:currency|unit)$/.test(readHeader(texts[0]).concept ?? "");
  const units = texts.slice(isLabelled ? 1 : 0).filter((text) => !saysNothing(text));
  return units.length > 0 && units.every(isOnlyMarks);
}

/** The header is the row that is most like one: known words, as wide as what follows, above numbers. */
export function headerIndex(rows: GridRow[]): number {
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
    if (isData || !isWide || (best >= 0 && best === index - 1 && isUnitsRow(row))) continue;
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

/** The key under which it is remembered that the user chose a row with these words as the header. */
export function headerKey({ cells }: GridRow): string {
  const words = Array.from(cells, (cell) => textOf(cell).toLowerCase());
  return createHash("sha256")
    .update(JSON.stringify(["header", words]))
    .digest("hex");
}
