import type { RowSplice } from "#shared/api/api.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { required, sum } from "#shared/collections.ts";
import type { Database } from "./database.ts";

const BLOCK_ROWS = 500;

interface StoredBlock {
  id: number;
  position: number;
  count: number;
}
type Block = StoredBlock | { rows: DraftRow[]; count: number };

export function readRows(db: Database, caseId: string, table: TableName): DraftRow[] {
  return db
    .all<{ content: string }>(
      "SELECT content FROM row_blocks WHERE case_id = ? AND table_name = ? ORDER BY position",
      caseId,
      table,
    )
    .flatMap(({ content }) => JSON.parse(content) as DraftRow[]);
}

/** Splices one table. It reads and writes only the blocks that the splices touch. */
export class TableEditor {
  readonly #db: Database;
  readonly #caseId: string;
  readonly #table: TableName;
  #blocks: Block[];

  constructor(db: Database, caseId: string, table: TableName) {
    this.#db = db;
    this.#caseId = caseId;
    this.#table = table;
    this.#blocks = db.all<StoredBlock>(
      `SELECT id, position, row_count AS count FROM row_blocks
       WHERE case_id = ? AND table_name = ? ORDER BY position`,
      caseId,
      table,
    );
  }

  get rowCount(): number {
    return sum(this.#blocks, (block) => block.count);
  }

  /** Returns the splice that takes it back. */
  splice({ table, start, remove, insert }: RowSplice): RowSplice {
    const blocks = this.#blocks;
    let [first, offset] = [0, start];
    while (first < blocks.length - 1 && offset >= required(blocks[first]).count)
      offset -= required(blocks[first++]).count;
    let [end, covered] = [first, 0];
    while (end < blocks.length && (end === first || covered < offset + remove))
      covered += required(blocks[end++]).count;
    if (offset + remove > covered) throw new RangeError(`The splice ends beyond ${table}.`);

    const old = blocks.slice(first, end).flatMap((block) => this.#take(block));
    const rows = old.slice(0, offset).concat(insert, old.slice(offset + remove));
    this.#blocks = blocks.slice(0, first).concat(evenBlocks(rows), blocks.slice(end));
    return { table, start, remove: insert.length, insert: old.slice(offset, offset + remove) };
  }

  save(): void {
    this.#blocks.forEach((block, position) => {
      if ("rows" in block)
        this.#db.run(
          `INSERT INTO row_blocks (case_id, table_name, position, row_count, content)
           VALUES (?, ?, ?, ?, ?)`,
          this.#caseId,
          this.#table,
          position,
          block.count,
          JSON.stringify(block.rows),
        );
      else if (block.position !== position)
        this.#db.run("UPDATE row_blocks SET position = ? WHERE id = ?", position, block.id);
    });
  }

  #take(block: Block): DraftRow[] {
    if ("rows" in block) return block.rows;
    const sql = "DELETE FROM row_blocks WHERE id = ? RETURNING content";
    return JSON.parse(required(this.#db.get<{ content: string }>(sql, block.id)).content);
  }
}

/** Halves, not a full block and a crumb, so that the next insert does not split again. */
function evenBlocks(rows: DraftRow[]): Block[] {
  const count = Math.ceil(rows.length / BLOCK_ROWS);
  const edge = (index: number): number => Math.floor((rows.length * index) / count);
  return Array.from({ length: count }, (_, index) => {
    const part = rows.slice(edge(index), edge(index + 1));
    return { rows: part, count: part.length };
  });
}
