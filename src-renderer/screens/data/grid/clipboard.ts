import Papa from "papaparse";
import { quoted } from "#shared/case/check-cells.ts";
import type { Column, Table } from "#shared/case/tables.ts";
import { tidy } from "#shared/collections.ts";
import { countOf, listOf } from "#shared/format.ts";
import { readNumberText } from "#shared/import/number.ts";
import { fold, type Reader } from "./read-cell.ts";
import type { Area } from "./selection.svelte.ts";

/** Tab-separated, as spreadsheets write it. An apostrophe keeps a name from becoming a formula. */
export function clipboardText(lines: string[][]): string {
  return Papa.unparse(lines, { delimiter: "\t", escapeFormulae: /^(?!-[\d.,]+%?$)[=+\-@]/ });
}

export function clipboardLines(text: string): string[][] {
  const body = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: "\t", newline: "\n" });
  // Excel leaves a cell such as `"Big" drum` unquoted, and then the quotes are part of it.
  const isPlain = errors.length > 0 || body === "";
  const lines = isPlain ? body.split("\n").map((line) => line.split("\t")) : data;
  return lines.map((line) => line.map((cell) => cell.replace(/^'(?=[=+\-@])/, "")));
}

/** Texts for the rows from `top` down, one a column. A column left `undefined` holds no text. */
export interface Block {
  columns: (Column | undefined)[];
  lines: string[][];
  /** The pasted header row, if there was one. */
  headings?: string[];
}

/**
 * Where pasted lines go, or why they do not fit. Nothing is left out to make them fit.
 * A heading may name a `hidden` column.
 */
export function placeLines(
  lines: string[][],
  table: Table,
  area: Area,
  hidden: Column[] = [],
): Block | string {
  const known = [...table.columns, ...hidden];
  const [first = [], ...rest] = lines;
  const holdsText = (at: number): boolean => lines.some((line) => line[at]?.trim());
  const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const named = Array.from({ length: width }, (_, at) => columnNamed(first[at] ?? "", known));
  const isHeader =
    named.filter(Boolean).length >= Math.min(2, width) &&
    // A plant may well be called "Plant", and then a column of it has no heading.
    (width > 1 || (rest.length > 0 && !rest.some(([cell]) => cell === first[0]))) &&
    !first.some((cell, at) => !named[at] && /^\d/.test(cell)) &&
    named.some((column) => column && !/^\d/.test(column.label));
  if (isHeader) {
    const odd = named.findIndex((column, at) =>
      column ? named.indexOf(column) < at : holdsText(at),
    );
    if (odd < 0) return { columns: named, lines: rest, headings: first };
    const labels = known.map(({ label }) => label);
    return `The heading ${quoted(first[odd] ?? "")} does not fit ${table.label}, whose columns are ${listOf(labels, labels.length)}, each once.`;
  }

  const [high, wide] = [area.bottom - area.top + 1, area.right - area.left + 1];
  if (high % lines.length === 0 && wide % width === 0) {
    const columns = table.columns.slice(area.left, area.right + 1);
    const repeated = Array.from({ length: high }, (_, row) =>
      columns.map((_, at) => lines[row % lines.length]?.[at % width] ?? ""),
    );
    return { columns, lines: repeated };
  }
  const columns = table.columns.slice(area.left, area.left + width);
  return named.some((_, at) => at >= columns.length && holdsText(at))
    ? `The copied range has ${countOf(width, "column")}, and there is room for ${columns.length} from here. Start further left, or copy the headings too.`
    : { columns, lines };
}

/** "Price (USD)" names no column, since its figures may need converting. */
function columnNamed(heading: string, columns: Column[]): Column | undefined {
  const word = fold(heading.replace(/\(%\)|[%*]/g, ""));
  return columns.find(({ key, label }) => word === fold(key) || word === fold(label));
}

/** From here up to 1, a rate is as likely a small percentage as a large fraction. */
const DOUBTFUL_RATE = 0.25;

/**
 * Whether the rates pasted in one column that have no sign are fractions, as they are unless one reaches 1.
 * Where that is in doubt, the reason to refuse them.
 */
export function holdsFractions(
  block: Block,
  { decimal }: Reader,
  at = block.columns.findIndex((column) => column?.type === "rate"),
): boolean | string {
  if (block.columns[at]?.type !== "rate" || block.headings?.[at]?.includes("%")) return false;
  const highest = block.lines.reduce((most, line) => {
    const read = readNumberText(line[at]?.trim() ?? "", decimal);
    return "fault" in read || read.percent ? most : Math.max(most, Math.abs(read.value));
  }, 0);
  return highest >= DOUBTFUL_RATE && highest < 1
    ? `The rate ${highest} could be ${highest}% or ${tidy(highest * 100)}%. Copy the rates with a % sign.`
    : highest > 0 && highest < 1;
}
