import type { NameKind } from "#shared/case/types.ts";
import { meaningsFor, type Meaning, type SheetKind } from "#shared/import/meanings.ts";
import type { Block } from "../layout/block.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { meaningByHeader } from "./header-meaning.ts";
import type { KnownNames } from "./names.ts";

/** The columns of one block, while each is given its meaning in a table. */
export class Placement {
  readonly block: Block;
  readonly table: SheetKind;
  readonly meanings: Meaning[];
  /** The columns that were placed by their contents alone. */
  readonly guessed: SheetColumn[] = [];
  readonly columns: SheetColumn[];
  readonly #allowed: Meaning[];
  readonly #known: KnownNames;

  constructor(block: Block, table: SheetKind, columns: SheetColumn[], known: KnownNames) {
    this.block = block;
    this.table = table;
    this.columns = columns;
    this.#allowed = meaningsFor(table);
    this.#known = known;
    this.meanings = columns.map((column) => {
      const meaning = meaningByHeader(table, column, columns);
      return meaning && this.allows(meaning) ? meaning : "ignore";
    });
  }

  allows(meaning: Meaning): boolean {
    return this.#allowed.includes(meaning);
  }

  lacks(meaning: Meaning): boolean {
    return !this.meanings.includes(meaning);
  }

  having(meaning: Meaning): SheetColumn[] {
    return this.columns.filter(({ index }) => this.meanings[index] === meaning);
  }

  /** The columns with such contents whose header says nothing that is known. */
  unplaced(...contents: SheetColumn["holds"][]): SheetColumn[] {
    return this.having("ignore").filter(
      ({ concept, holds }) => !concept && contents.includes(holds),
    );
  }

  /** Whether the case or another sheet has one of these texts as such a name. */
  knows(kind: NameKind, texts: string[]): boolean {
    const isBoughtAsItIs = kind === "product" && this.table === "demand";
    return (
      this.#known.count(kind, texts, this.block.id) > 0 ||
      (isBoughtAsItIs && this.knows("ingredient", texts))
    );
  }

  place(columns: SheetColumn[], meaning: Meaning): void {
    for (const { index } of columns) this.meanings[index] = meaning;
  }

  guess(column: SheetColumn | undefined, meaning: Meaning): void {
    if (!column) return;
    this.place([column], meaning);
    this.guessed.push(column);
  }
}
