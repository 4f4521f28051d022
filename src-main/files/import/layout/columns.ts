import { greatest } from "#shared/collections.ts";
import { readNumberText, saysNothing } from "#shared/import/number.ts";
import { readRangeText } from "#shared/import/range.ts";
import { isNumeric, letterOf, textOf, type RawCell } from "../grids/grid.ts";
import { choiceOf, PENDING, TOTAL } from "../words/cell-words.ts";
import { COMPANY, NAME_WORDS, TERM_FILLERS } from "../words/column-words.ts";
import { readHeader, tierIn, type Concept, type Header } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { isOnlyMarks, marksIn } from "../words/text-marks.ts";
import type { Block } from "./block.ts";
import { labelsAbove } from "./names-above.ts";

const CELLS_SAMPLED = 200;

/** A column, by its header and its first cells. */
export interface SheetColumn {
  index: number;
  letter: string;
  header: Header;
  /** The label in the row above the header, which spans the columns up to the next one. */
  above?: Header;
  sample: RawCell[];
  holds: "nothing" | "numbers" | "ranges" | "text";
  hasPercent: boolean;
  hasMoney: boolean;
  /** The header's concept, where the contents bear it out. */
  concept?: Concept;
}

function contentOf(sample: RawCell[]): SheetColumn["holds"] {
  const cells = sample.filter((cell) =>
    typeof cell === "string"
      ? !saysNothing(cell) && !PENDING.test(wordsOf(cell))
      : !(typeof cell === "object" && "fault" in cell),
  );
  if (cells.length === 0) return sample.length > 0 ? "numbers" : "nothing";
  const numbers = cells.filter(isNumeric).length;
  const ranges = cells.filter(
    (cell) => !isNumeric(cell) && !("fault" in readRangeText(textOf(cell), ".")),
  ).length;
  if ((numbers + ranges) * 2 < cells.length) return "text";
  return ranges > 0 ? "ranges" : "numbers";
}

function conceptOf({ header, holds, sample }: SheetColumn): Concept | undefined {
  const { concept, loose, words } = header;
  const says = (column: string): boolean =>
    sample.some((cell) => choiceOf(column, textOf(cell)) !== undefined);
  const holdsOnly = (column: string): boolean =>
    holds === "text" && sample.every((cell) => choiceOf(column, textOf(cell)) !== undefined);
  // "Applies to" may head plants or kinds, and "Retrospective?" is answered by yes or no.
  if (words === "applies to" && holdsOnly("kind")) return "kind";
  if (choiceOf("kind", words) && holdsOnly("flag")) return "kind";
  if (concept && concept in NAME_WORDS) return loose && holds !== "text" ? undefined : concept;
  if (words === "spot" && holds !== "numbers") return "spot";
  if (concept === "unit" && holds === "numbers" && words === "units") return "quantity";
  if (concept === "per" && holds === "text") return "unit";
  if (concept && holdsOnly("kind")) return "kind";
  if (concept === "kind" || (!concept && holds === "text")) {
    if (sample.some((cell) => /^spot$/i.test(textOf(cell)))) return "spot";
    if (concept ? says("kind") : holdsOnly("kind")) return "kind";
    if (concept && says("basis")) return "basis";
    const isDiscountKind = concept && /^(?:kind|(?:rebate|discount) \w+)$/.test(words);
    return isDiscountKind ? "kind" : undefined;
  }
  if (concept === "quantity" || concept === "spend") {
    if (/[<≤]/.test(header.text)) return "upTo";
    if (/[>≥]/.test(header.text)) return "from";
  }
  if (concept === "tier") {
    const isCount = sample.every((cell) => Number(textOf(cell)) < 13 || !isNumeric(cell));
    return holds === "ranges" || (holds === "numbers" && !isCount) ? "from" : "comment";
  }
  if (holds === "ranges" && (!concept || concept === "quantity" || concept === "spend"))
    return "from";
  return concept;
}

export function columnsOf(block: Block): SheetColumn[] {
  const { header, body } = block;
  const width = Math.max(
    header?.cells.length ?? 0,
    greatest(body, ({ cells }) => cells.length),
  );
  const samples = Array.from({ length: width }, (): RawCell[] => []);
  for (const { cells } of body)
    cells.forEach((cell, index) => {
      const sample = samples[index];
      if (cell !== undefined && sample && sample.length < CELLS_SAMPLED) sample.push(cell);
    });
  const upper = labelsAbove(block);
  let above: Header | undefined;
  return samples.map((sample, index) => {
    if (upper[index] !== undefined) above = readHeader(upper[index]);
    const texts = sample.slice(0, 20).filter(isNumeric);
    const column: SheetColumn = {
      index,
      letter: letterOf(index),
      header: readHeader(
        header?.cells[index] ??
          (header && upper.length > 1 && sample.length > 0 ? upper[index] : undefined),
      ),
      above,
      sample,
      holds: contentOf(sample),
      hasPercent: texts.some((cell) => textOf(cell).includes("%")),
      hasMoney: texts.some((cell) =>
        typeof cell === "object"
          ? "currency" in cell && cell.currency
          : marksIn(textOf(cell)).currency,
      ),
    };
    const isTotal =
      column.holds === "numbers" &&
      TOTAL.test(column.header.words) &&
      !COMPANY.test(column.header.words) &&
      !/demand|q(uanti)?ty|volume|spend|capacity/.test(column.header.words);
    return { ...column, concept: isTotal ? "comment" : conceptOf(column) };
  });
}

/** The columns that tiers head. Bare numbers may be codes, so they must rise and be the most. */
export function tierColumns(columns: SheetColumn[]): SheetColumn[] {
  const tiers = columns.filter(({ header }) => tierIn(header));
  const bounds = tiers.map(({ header }) =>
    readNumberText((tierIn(header) ?? "").replace(/[.,](?=\d{3}\b)/g, ""), "."),
  );
  const bare = bounds.flatMap((bound) => ("value" in bound ? bound.value : []));
  if (bare.length < tiers.length) return tiers;
  const isCode = tiers.some(({ header }) => /^0\d/.test(header.text));
  const rises = bare.every((bound, position) => bound > (bare[position - 1] ?? -1));
  return !isCode && rises && tiers.length * 2 > columns.length ? tiers : [];
}

/** Whether a freight's, a capacity's or a total's header has a word that such headers do not. */
export function mayBeName({ header, holds, concept }: SheetColumn): boolean {
  const isTotal = concept === "comment" && TOTAL.test(header.words);
  if (holds !== "numbers" || !(isTotal || concept === "freight" || concept === "capacity"))
    return false;
  const words = wordsOf(header.text.replace(/\(.*?\)/g, ""));
  const rest = words.replace(new RegExp(TERM_FILLERS, "g"), "").trim();
  return words.includes(" ") && rest !== "" && !isOnlyMarks(rest);
}
