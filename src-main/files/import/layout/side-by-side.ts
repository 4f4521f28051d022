import { filledIn, gridRow, isNumeric, type GridRow } from "../grids/grid.ts";
import { readHeader, type Concept } from "../words/header.ts";
import { headerIndex, ROWS_SEARCHED } from "./header-row.ts";

const MOST_GAPS_TRIED = 20;

/** What rows are if they stand alone. A `schedule` names no supplier. Half a table is nothing. */
function kindOf(rows: GridRow[]): "table" | "schedule" | undefined {
  const index = headerIndex(rows);
  const header = rows[index];
  if (!header || !rows.slice(index + 1).some(({ cells }) => cells.some(isNumeric)))
    return undefined;
  const concepts = filledIn(header).flatMap((cell) => {
    const { concept, loose } = readHeader(cell);
    return concept && !loose ? concept : [];
  });
  const has = (...some: Concept[]): boolean => some.some((each) => concepts.includes(each));
  if (has("item", "product", "ingredient", "description"))
    return has("price", "spotPrice") || (has("item", "product") && has("quantity", "amount"))
      ? "table"
      : undefined;
  if (!has("rate") || !has("from", "upTo", "tier", "spend", "quantity")) return undefined;
  return has("supplier") ? "table" : "schedule";
}

/** The first column of each run of blank ones between filled ones. Titles and notes do not count. */
function gapsIn(rows: GridRow[]): number[] {
  const isFilled: boolean[] = [];
  for (const row of rows)
    if (filledIn(row).length > 1)
      row.cells.forEach((cell, column) => (isFilled[column] ||= cell !== undefined));
  return [...isFilled.keys()].filter((column) => !isFilled[column] && isFilled[column - 1]);
}

/** Cells keep their columns, so that messages name the right ones. */
function cropped(rows: GridRow[], keeps: (column: number) => boolean): GridRow[] {
  const crop = ({ cells }: GridRow): GridRow["cells"] =>
    Array.from(cells, (cell, column) => (keeps(column) ? cell : undefined));
  return rows.flatMap((row) => gridRow(row.number, crop(row)) ?? []);
}

/** Parts rows at each blank column that has a whole table on either side. */
export function sideBySide(rows: GridRow[]): GridRow[][] {
  const top = rows.slice(0, ROWS_SEARCHED);
  for (const gap of gapsIn(rows.slice(Math.max(0, headerIndex(rows)))).slice(0, MOST_GAPS_TRIED)) {
    const sidesOf = (some: GridRow[]): [GridRow[], GridRow[]] => [
      cropped(some, (column) => column <= gap),
      cropped(some, (column) => column > gap),
    ];
    const [leftKind, rightKind] = sidesOf(top).map(kindOf);
    if (!leftKind || !rightKind) continue;
    const [left, right] = sidesOf(rows);
    // Tiers beside tiers are pairs of columns in one table.
    const leftHeader = left[headerIndex(left)];
    const isRate = (cell: GridRow["cells"][number]): boolean => readHeader(cell).concept === "rate";
    if (rightKind === "schedule" && leftHeader?.cells.some(isRate)) continue;
    const start = Math.min(leftHeader?.number ?? 0, right[0]?.number ?? 0);
    const sharedTitles = left.filter(({ number }) => number < start);
    return [left, ...sideBySide([...sharedTitles, ...right])];
  }
  return [rows];
}
