import { readRangeText } from "#shared/import/range.ts";
import { filledIn, isNumeric, textOf, type Grid, type GridRow } from "../grids/grid.ts";
import { readHeader, type Concept } from "../words/header.ts";
import { ROWS_SEARCHED } from "./header-row.ts";

const THRESHOLDS: (Concept | undefined)[] = ["from", "upTo", "tier", "quantity", "spend"];
const VALUES: (Concept | undefined)[] = ["rate", "price"];
const LABEL_COLUMNS = [0, 1, 2];

/** A cell of the file. */
type Source = { row: GridRow; column: number } | undefined;

function labelOf(row: GridRow, column: number): Concept | undefined {
  if (typeof row.cells[column] !== "string" || row.cells.length < column + 2) return undefined;
  const { concept, loose, text } = readHeader(row.cells[column]);
  return loose || text.endsWith(":") ? undefined : concept;
}

function hasFigures({ cells }: GridRow, column: number): boolean {
  const isFigure = (text: string): boolean => !("fault" in readRangeText(text, "."));
  return cells.slice(column + 1).some((cell) => isNumeric(cell) || isFigure(textOf(cell)));
}

/** Labels run down this column, a threshold's and a rate's or a price's among them. */
function isLabelColumn(rows: GridRow[], column: number): boolean {
  const figures = rows.slice(0, ROWS_SEARCHED).filter((row) => hasFigures(row, column));
  const labels = figures.map((row) => labelOf(row, column));
  return (
    labels.some((label) => THRESHOLDS.includes(label)) &&
    labels.some((label) => VALUES.includes(label)) &&
    figures.some(({ cells }) => cells.length > column + 2) &&
    !labels.slice(labels.findIndex(Boolean)).includes(undefined)
  );
}

/** Runs of labelled rows, each with the heading above it. A label that comes again starts the next. */
function groupsOf(rows: GridRow[], column: number): { heading?: GridRow; rows: GridRow[] }[] {
  const groups: { heading?: GridRow; rows: GridRow[] }[] = [];
  let heading: GridRow | undefined;
  for (const row of rows) {
    const last = groups.at(-1)?.rows;
    if (filledIn(row).length === 1) heading = row;
    if (!labelOf(row, column)) continue;
    if (last && !last.some(({ cells }) => cells[column] === row.cells[column])) last.push(row);
    else groups.push({ heading, rows: [row] });
    heading = undefined;
  }
  return groups;
}

/** A table whose tiers run across and whose headers run down, as the list that it stands for. */
export function turned(grid: Grid, rows: GridRow[]): { grid: Grid; rows: GridRow[] } | undefined {
  const column = LABEL_COLUMNS.find((each) => isLabelColumn(rows, each));
  const groups = column === undefined ? [] : groupsOf(rows, column);
  const [first] = groups;
  if (column === undefined || !first?.rows[0]) return undefined;
  const whole = (row: GridRow): Source[] => Array.from(row.cells, (_, at) => ({ row, column: at }));
  const above = rows.slice(0, rows.indexOf(first.rows[0]));
  const top = above.findLast(({ cells }) => cells.length > column + 1);
  const names = LABEL_COLUMNS.slice(0, column);
  const labels = [
    ...new Map(
      groups.flatMap((group) => group.rows).map((row) => [row.cells[column], row]),
    ).values(),
  ];
  const isHeaded = groups.length > 1 && column === 0;
  const titles = above.filter(
    (row) => !(isHeaded && row === first.heading) && !(column > 0 && row === top),
  );
  const sources: Source[][] = [
    ...titles.map(whole),
    [
      ...names.map((at) => top && { row: top, column: at }),
      ...labels.map((row) => ({ row, column })),
    ],
  ];
  for (const { heading, rows: own } of groups) {
    if (isHeaded && heading) sources.push(whole(heading));
    const width = Math.max(...own.map(({ cells }) => cells.length));
    const byLabel = labels.map((label) =>
      own.find(({ cells }) => cells[column] === label.cells[column]),
    );
    for (let at = column + 1; at < width; at++)
      sources.push([
        ...names.map((name) => own[0] && { row: own[0], column: name }),
        ...byLabel.map((row) => row && { row, column: at }),
      ]);
  }
  const origin: Grid["origin"] = (row, at) => {
    const source = sources[row - 1]?.[at] ?? sources[row - 1]?.find(Boolean);
    return source ? [source.row.number, source.column] : [row, at];
  };
  const cellsOf = (line: Source[]): GridRow["cells"] =>
    line.map((source) => source?.row.cells[source.column]);
  return {
    grid: { ...grid, origin },
    rows: sources.map((line, position) => ({ number: position + 1, cells: cellsOf(line) })),
  };
}
