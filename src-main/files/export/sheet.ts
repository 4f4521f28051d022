import type { CellObject } from "write-excel-file/node";
import type { Cell } from "#shared/case/types.ts";
import { greatest } from "#shared/collections.ts";

export interface SheetCell extends Omit<CellObject, "value" | "type"> {
  value?: Cell;
}

/** Floating bars, drawn from the cells of its sheet. Rows and columns are counted from 0. */
export interface BarChart {
  /** The first bar's row, and the letters of the columns that hold each bar's cells. */
  row: number;
  columns: Record<"label" | "base" | "size", string>;
  bars: {
    label: string;
    base: number;
    size: number;
    sign: string;
    colour: string;
    isLevel: boolean;
  }[];
  min: number;
  format: string;
  from: [row: number, column: number];
  to: [row: number, column: number];
}

export interface Sheet {
  name: string;
  rows: SheetCell[][];
  /** In characters. */
  widths: number[];
  /** For a sheet that is one table under its header: the rows to sort and filter, which omit a total. */
  table?: { rows: number; frozenColumns: number };
  charts?: BarChart[];
}

export interface SheetColumn<Row> {
  label: string;
  value(row: Row): Cell | null | undefined;
  /** A number format. A column without one holds text. */
  format?: string | ((row: Row) => string);
  /** Adds the column up in a last row. */
  total?: boolean;
}

const NARROWEST = 10;
const WIDEST = 48;
/** Room for the filter button. */
const HEADER_MARGIN = 5;
const ACCENT = "#1F3A5F";

export const STYLES = {
  title: { fontWeight: "bold", fontSize: 16, textColor: ACCENT },
  section: { fontWeight: "bold", fontSize: 12, textColor: ACCENT },
  header: { fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: ACCENT },
  total: { fontWeight: "bold", topBorderStyle: "thin" },
  level: { backgroundColor: "#EEF0F3" },
  strong: { fontWeight: "bold" },
  quiet: { textColor: "#595959" },
  caution: { textColor: "#9C4A00" },
} satisfies Record<string, SheetCell>;

/** Text is marked as text, so that it stays so when its cell is edited. */
export function cellOf(value: Cell | null | undefined, format?: string): SheetCell {
  if (value === null || value === undefined || value === "") return {};
  if (typeof value === "number") return { value, format };
  // Excel shows a long cell in the text format as ####.
  return typeof value === "string" && value.length < 256 ? { value, format: "@" } : { value };
}

export function headerCell(label: string, isFigure = false): SheetCell {
  return { ...cellOf(label), ...STYLES.header, align: isFigure ? "right" : "left" };
}

/** An upper estimate of the characters shown: a number that does not fit reads ####. */
export function lengthOf({ value = "", format }: SheetCell): number {
  if (typeof value !== "number" || !format) return String(value).length;
  const digits = Math.abs(value).toFixed(0).length;
  const rest = format.replace(/#,##|"/g, "").length;
  return digits + Math.floor((digits - 1) / 3) + rest;
}

export function widthFor(length: number): number {
  return Math.min(WIDEST, Math.max(NARROWEST, length + 2));
}

/** A header, the rows, and a total if any column has one. */
export function tableRows<Row>(columns: SheetColumn<Row>[], rows: readonly Row[]): SheetCell[][] {
  const header = columns.map(({ label, format }) => headerCell(label, format !== undefined));
  const body = rows.map((row) =>
    columns.map(({ value, format }) =>
      cellOf(value(row), typeof format === "function" ? format(row) : format),
    ),
  );
  if (rows.length === 0 || !columns.some(({ total }) => total)) return [header, ...body];
  const totals = columns.map(({ total }, at): SheetCell => {
    const figures = total ? body.flatMap((cells) => cells[at] ?? []).filter(isFigure) : [];
    const [first] = figures;
    if (!first) return { ...cellOf(at === 0 ? "Total" : null), ...STYLES.total };
    const value = figures.reduce((sum, figure) => sum + figure.value, 0);
    return { value, format: first.format, ...STYLES.total };
  });
  return [header, ...body, totals];
}

function isFigure(cell: SheetCell): cell is SheetCell & { value: number } {
  return typeof cell.value === "number";
}

export function tableSheet<Row>(
  name: string,
  columns: SheetColumn<Row>[],
  rows: readonly Row[],
  frozenColumns = 0,
): Sheet {
  const cells = tableRows(columns, rows);
  const [header = []] = cells;
  // Excel would sort and filter a total that touches the rows.
  if (cells.length > rows.length + 1) cells.splice(-1, 0, []);
  // An indent keeps a right-aligned header clear of its filter button.
  for (const cell of header) if (cell.align === "right") cell.indent = 2;
  columns.forEach(({ format }, at) => {
    // Text would run into the figures on its left.
    if (format !== undefined || columns[at - 1]?.format === undefined) return;
    for (const row of cells) Object.assign(row[at] ?? {}, { align: "left", indent: 1 });
  });
  const widths = columns.map(({ label }, at) =>
    widthFor(
      Math.max(
        label.length + HEADER_MARGIN,
        greatest(cells, (row) => lengthOf(row[at] ?? {})),
      ),
    ),
  );
  return { name, rows: cells, widths, table: { rows: rows.length, frozenColumns } };
}

export const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;

/** Text across all columns. Excel does not fit a row to merged cells, so its height is set. */
export function paragraph(text: string, widths: number[], style: SheetCell = {}): SheetCell[] {
  const size = (style.fontSize ?? 11) / 11;
  const perLine = widths.reduce((sum, width) => sum + width, 0) / size;
  const lines = text
    .split("\n")
    .reduce((count, line) => count + Math.max(1, Math.ceil(line.length / perLine)), 0);
  const height = Math.min(TALLEST_ROW, Math.ceil(lines * LINE_HEIGHT * size) + 2);
  const layout = { wrap: true, alignVertical: "top", height } as const;
  return [
    {
      ...cellOf(text),
      ...style,
      ...layout,
      columnSpan: widths.length > 1 ? widths.length : undefined,
    },
  ];
}

/** Sentences under a heading, or nothing where there are none. */
export function section(title: string, sentences: string[], widths: number[]): SheetCell[][] {
  if (sentences.length === 0) return [];
  return [
    [],
    paragraph(title, widths, STYLES.section),
    ...sentences.map((text) => paragraph(text, widths)),
  ];
}
