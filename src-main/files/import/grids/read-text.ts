import Papa from "papaparse";
import { addTo, greatest } from "#shared/collections.ts";
import { decode, SAMPLE_LENGTH } from "./decode.ts";
import { FileFault, gridRow, type Allowance, type Grid, type GridRow } from "./grid.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
const BROKEN = /^#(?:REF!|DIV\/0!|VALUE!|NAME\?|NUM!|NULL!|N\/A|SPILL!|BEZUG!|WERT!|NV|#+)$/;

/** The separator that cuts the most lines into the same number of cells. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const lines = new Map<number, number>();
    const sample = text.slice(0, SAMPLE_LENGTH);
    for (const cells of Papa.parse<string[]>(sample, { delimiter, preview: 200 }).data)
      if (cells.length > 1) addTo(lines, cells.length, 1);
    // A comma is also found in numbers and names, so it has to win clearly.
    return greatest(lines.values(), (count) => count) * (delimiter === "," ? 0.6 : 1);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Spreadsheets keep text as text by writing ="007" or '=name. */
function unguarded(cell: string): string {
  return /^="(.*)"$/s.exec(cell)?.[1] ?? cell.replace(/^'(?=[=+\-@])/, "");
}

export function readText(
  file: string,
  bytes: Uint8Array,
  allowance: Allowance,
): { grid: Grid; guessed?: string } {
  const { text: whole, guessed } = decode(bytes);
  if (whole.includes("\0")) throw new FileFault("This is neither a workbook nor a text table.");
  const lines = whole.replace(/\r+\n?/g, "\n").replaceAll("\x1a", "");
  const declared = /^"?sep=(.)"?.*\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? separatorOf(body);
  // A space between a separator and a quote would hide the quote from the parser.
  const text = separator === "," || separator === ";" ? tightened(body, separator) : body;
  const rows: GridRow[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors }) {
      number++;
      if (errors.some(({ type }) => type === "Quotes"))
        throw new FileFault(`Row ${number} has a quotation mark that is not closed.`);
      const cells = data.map((written) => {
        const cell = unguarded(written.trim());
        return BROKEN.test(cell)
          ? { shown: cell, fault: `The cell holds the error ${cell}.` }
          : cell || undefined;
      });
      const row = gridRow(number, cells);
      allowance.take(row ? 1 : 0, cells.length);
      if (row) rows.push(row);
    },
  });
  return { grid: { place: { file }, rows, separator }, guessed };
}

function tightened(text: string, separator: string): string {
  return text.replace(/"[^"]*"|[,;] +(?=")/g, (part) =>
    part.startsWith(separator) ? separator : part,
  );
}
