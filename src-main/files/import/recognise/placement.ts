import { TABLES } from "#shared/case/tables.ts";
import type { NameKind } from "#shared/case/types.ts";
import {
  columnsFor,
  isTable,
  meaningsFor,
  type Meaning,
  type SheetKind,
} from "#shared/import/meanings.ts";
import type { Block } from "../layout/block.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { declaredMeaning } from "./declared.ts";
import type { Evidence } from "./evidence.ts";
import { isPlain, meaningByHeader } from "./header-meaning.ts";
import type { KnownNames, Pool } from "./names.ts";

/** The columns of one block, while each is given its meaning in a table. */
export class Placement {
  readonly block: Block;
  readonly table: SheetKind;
  readonly meanings: Meaning[];
  /** The columns that were placed by their contents alone. */
  readonly guessed: SheetColumn[] = [];
  /** Those of them that no other sheet bears out. */
  readonly doubted: SheetColumn[] = [];
  readonly columns: SheetColumn[];
  readonly bidders: SheetColumn[];
  readonly #allowed: Meaning[];
  readonly #known: KnownNames;

  constructor(block: Block, table: SheetKind, { columns, bidders }: Evidence, known: KnownNames) {
    this.block = block;
    this.table = table;
    this.columns = columns;
    this.bidders = table === "offers" ? bidders : [];
    this.#allowed = meaningsFor(table);
    this.#known = known;
    const isOwnLayout = block.grid.literal || (isTable(table) && TABLES[table].added);
    this.meanings = columns.map((column) => {
      const declared = declaredMeaning(table, column);
      if (declared && isOwnLayout) return declared;
      const ofDeal =
        table === "discounts" && column.holds === "text" && declaredMeaning("deals", column);
      if (ofDeal === "deal" || ofDeal === "paysOn") return ofDeal;
      const meaning = meaningByHeader(table, column, columns, block.body);
      if (meaning && this.allows(meaning)) return meaning;
      const isLater = columnsFor(table).some(({ key, added }) => added && key === declared);
      return declared && isLater && (column.holds === "text" ? !column.concept : isPlain(column))
        ? declared
        : "ignore";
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

  count(pool: Pool, texts: string[]): number {
    return this.#known.count(pool, texts, this.block.id);
  }

  /** Whether the case or another sheet has one of these texts as such a name. */
  knows(kind: NameKind, texts: string[]): boolean {
    const isBoughtAsItIs = kind === "product" && this.table === "demand";
    return (
      (kind === "ingredient" && this.table !== "recipes" && this.count("needed", texts) > 0) ||
      this.#known.count(kind, texts, this.block.id) > 0 ||
      (isBoughtAsItIs && this.knows("ingredient", texts))
    );
  }

  place(columns: SheetColumn[], meaning: Meaning): void {
    for (const { index } of columns) this.meanings[index] = meaning;
  }

  doubt(column: SheetColumn | undefined, meaning: Meaning): void {
    if (!column) return;
    this.place([column], meaning);
    this.doubted.push(column);
  }

  guess(column: SheetColumn | undefined, meaning: Meaning): void {
    if (!column) return;
    this.place([column], meaning);
    this.guessed.push(column);
  }
}
