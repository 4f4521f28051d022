import { createHash } from "node:crypto";
import { namesIn } from "#shared/case/names.ts";
import { NAME_KINDS } from "#shared/case/tables.ts";
import type { DraftCase, NameKind } from "#shared/case/types.ts";
import { meaningsFor, type Meaning, type SheetKind } from "#shared/import/meanings.ts";
import type { SheetCorrection } from "#shared/import/preview.ts";
import { textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { columnsOf, type SheetColumn } from "../layout/columns.ts";
import { NAME_WORDS } from "../words/column-words.ts";
import { labelIn } from "../words/header.ts";
import { KnownNames } from "./names.ts";
import { recogniseColumns } from "./recognise-columns.ts";
import { recogniseTable } from "./recognise-table.ts";
import { ACROSS } from "./table-needs.ts";

/** A block, and what it is taken to be. */
export interface Understood extends Block {
  table: SheetKind | null;
  columns: SheetColumn[];
  meanings: Meaning[];
  guessed: SheetColumn[];
  /** The letters of the columns whose meaning the user gave. */
  corrected: Set<string>;
  /** The same for every block with these headers. */
  signature: string | null;
  remembered: boolean;
}

export interface Clues {
  base: DraftCase | null;
  corrections: Map<string, SheetCorrection>;
  /** Earlier corrections, by signature. */
  memory: Map<string, SheetCorrection>;
  forPurchases: boolean;
}

function signatureOf(
  { header }: Block,
  columns: SheetColumn[],
  { forPurchases }: Clues,
): string | null {
  if (!header) return null;
  const headers = columns
    .slice(0, header.cells.length)
    .map((column) => column.header.text.toLowerCase());
  return createHash("sha256")
    .update(JSON.stringify([forPurchases, headers]))
    .digest("hex");
}

function understand(
  block: Block,
  columns: SheetColumn[],
  known: KnownNames,
  clues: Clues,
): Understood {
  const signature = signatureOf(block, columns, clues);
  const given = clues.corrections.get(block.id);
  const kept = clues.memory.get(signature ?? "");
  const earlier = (given?.table ?? kept?.table) === kept?.table ? kept : undefined;
  const found = recogniseTable(block, columns, known);
  const isData = found !== "ignore" && found !== "settings";
  const table =
    given?.table ?? earlier?.table ?? (clues.forPurchases && isData ? "purchases" : found);
  const { meanings, guessed } = recogniseColumns(block, table ?? "ignore", columns, known);
  const fixes = { ...earlier?.columns, ...given?.columns };
  const allowed = meaningsFor(table ?? "ignore");
  const corrected = new Set<string>();
  for (const { letter, index } of columns) {
    const meaning = fixes[letter];
    if (!meaning || !allowed.includes(meaning)) continue;
    corrected.add(letter);
    // The column that the user names for a name takes the place of the one that was recognised.
    if (meaning in ACROSS)
      for (const other of columns)
        if (meanings[other.index] === meaning && !fixes[other.letter])
          meanings[other.index] = "ignore";
    meanings[index] = meaning;
  }
  const open = guessed.filter(
    ({ letter, index }) => !corrected.has(letter) && meanings[index] !== "ignore",
  );
  return {
    ...block,
    table,
    columns,
    meanings,
    guessed: open,
    corrected,
    signature,
    remembered: Boolean(earlier),
  };
}

function learn(known: KnownNames, { id, columns, meanings }: Understood): void {
  for (const { index, sample, header } of columns)
    for (const kind of NAME_KINDS)
      if (meanings[index] === kind) for (const cell of sample) known.add(kind, textOf(cell), id);
      else if (meanings[index] === ACROSS[kind]) known.add(kind, labelIn(header), id);
}

/** A supplier called "Van Dijk" or "Delta Transport" heads a matrix's column, whatever its words mean. */
function withKnownNames({ id, columns }: Understood, known: KnownNames): SheetColumn[] {
  return columns.map((column) => {
    const { concept, holds, header } = column;
    const isName = (kind: NameKind): boolean => known.count(kind, [header.text], id) > 0;
    if (!concept || concept in NAME_WORDS || holds !== "numbers" || !header.words.includes(" "))
      return column;
    return NAME_KINDS.some(isName)
      ? { ...column, concept: undefined, header: { ...header, concept: undefined } }
      : column;
  });
}

/** Each block is read twice: the names found in the others settle what its own headers leave open. */
export function understandAll(
  blocks: Block[],
  clues: Clues,
): { sheets: Understood[]; known: KnownNames } {
  const known = new KnownNames();
  const names = clues.base && namesIn(clues.base);
  if (names)
    for (const kind of NAME_KINDS) for (const name of names[kind]) known.add(kind, name, "");
  const first = blocks.map((block) => understand(block, columnsOf(block), known, clues));
  for (const sheet of first) learn(known, sheet);
  return {
    sheets: first.map((sheet) => understand(sheet, withKnownNames(sheet, known), known, clues)),
    known,
  };
}
