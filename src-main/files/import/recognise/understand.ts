import { createHash } from "node:crypto";
import { namesIn } from "#shared/case/names.ts";
import { NAME_KINDS } from "#shared/case/tables.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { distinct, required } from "#shared/collections.ts";
import { ALL_NAME_KINDS } from "#shared/columns/column.ts";
import { meaningsFor, type Meaning, type SheetKind } from "#shared/import/meanings.ts";
import type { SheetCorrection } from "#shared/import/preview.ts";
import { textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { columnsOf, ofConcept, type SheetColumn } from "../layout/columns.ts";
import { MAKER_WORDS } from "../words/column-words.ts";
import { labelIn } from "../words/header.ts";
import { weighed } from "./evidence.ts";
import { KnownNames, neededIn, type Pool } from "./names.ts";
import { recogniseColumns } from "./recognise-columns.ts";
import { isLedger, recogniseTable } from "./recognise-table.ts";
import { ACROSS, isRebate } from "./table-needs.ts";

const ROWS_LEARNED = 2000;

/** A block, and what it is taken to be. */
export interface Understood extends Block {
  table: SheetKind | null;
  columns: SheetColumn[];
  meanings: Meaning[];
  guessed: SheetColumn[];
  doubted: SheetColumn[];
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
  written: SheetColumn[],
  known: KnownNames,
  clues: Clues,
): Understood {
  const signature = signatureOf(block, written, clues);
  const given = clues.corrections.get(block.id);
  const kept = clues.memory.get(signature ?? "");
  const earlier = (given?.table ?? kept?.table) === kept?.table ? kept : undefined;
  const fixes = { ...earlier?.columns, ...given?.columns };
  const isOffers = (given?.table ?? earlier?.table) === "offers";
  const picked = isOffers
    ? Object.keys(fixes).filter((letter) => fixes[letter] === "acrossSupplier")
    : [];
  const evidence = weighed(block, written, known, picked);
  const { columns } = evidence;
  const recognised = recogniseTable(block, evidence, known);
  const found =
    recognised === "offers" && isLedger(block, evidence, clues.base) ? "ordered" : recognised;
  const isData = found !== "ignore" && found !== "settings";
  const table =
    given?.table ??
    earlier?.table ??
    (clues.forPurchases && isData && !block.grid.literal ? "purchases" : found);
  const { meanings, guessed, doubted } = recogniseColumns(
    block,
    table ?? "ignore",
    evidence,
    known,
  );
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
  const isOpen = ({ letter, index }: SheetColumn): boolean =>
    !corrected.has(letter) && meanings[index] !== "ignore";
  return {
    ...block,
    table,
    columns,
    meanings,
    guessed: guessed.filter(isOpen),
    doubted: doubted.filter(isOpen),
    corrected,
    signature,
    remembered: Boolean(earlier),
  };
}

/** The pools that a column's cells go into. */
function poolsOf({ table, meanings, columns }: Understood, column: SheetColumn): Pool[] {
  const meaning = meanings[column.index];
  const pools: Pool[] = NAME_KINDS.filter((kind) => kind === meaning);
  if (meaning === "supplier" && MAKER_WORDS.test(column.header.words)) return [];
  if (meaning === "category") return [meaning];
  if (table === "demand" ? meaning === "product" : table === "recipes" && meaning === "ingredient")
    pools.push("needed");
  if (table === "offers" && meaning === "ingredient" && ofConcept(columns, "price").length > 0)
    pools.push("priced");
  if (
    column.holds === "text" &&
    (meaning === "ignore" || meaning === "counts" || (isRebate(table) && meaning === "plant"))
  )
    pools.push(isRebate(table) ? "scope" : "label");
  return pools;
}

function learn(known: KnownNames, sheet: Understood): void {
  const { id, columns, meanings, body } = sheet;
  const rows = body.slice(0, ROWS_LEARNED);
  for (const column of columns) {
    for (const pool of poolsOf(sheet, column))
      for (const text of distinct(rows.map(({ cells }) => textOf(cells[column.index]))))
        known.add(pool, text, id);
    const kind = NAME_KINDS.find((each) => meanings[column.index] === ACROSS[each]);
    if (kind) known.add(kind, labelIn(column.header), id);
  }
}

/** Each block is read twice: the names found in the others settle what its own headers leave open. */
export function understandAll(
  blocks: Block[],
  clues: Clues,
): { sheets: Understood[]; known: KnownNames } {
  const known = new KnownNames();
  const names = clues.base && namesIn(clues.base);
  if (names) {
    for (const kind of ALL_NAME_KINDS) for (const name of names[kind]) known.add(kind, name, "");
    for (const name of neededIn(required(clues.base))) known.add("needed", name, "");
  }
  const written = blocks.map(columnsOf);
  const read = (block: Block, at: number): Understood =>
    understand(block, required(written[at]), known, clues);
  const first = blocks.map(read);
  for (const sheet of first) learn(known, sheet);
  const sheets = blocks.map((block, at) => {
    const sheet = read(block, at);
    // Two sheets that could each follow the other would otherwise swap their choices.
    if (sheet.meanings.join() !== first[at]?.meanings.join()) {
      known.forget(sheet.id);
      learn(known, sheet);
    }
    return sheet;
  });
  return { sheets, known };
}
