import type { Column, RowOf } from "../columns/column.ts";
import type { CORE_COLUMNS } from "./core.ts";

/** Columns by table. Those under `options` are the case's options. */
export type Columns = Record<string, readonly Column[]>;

type KeysIn<C> = C extends unknown ? keyof C : never;
export type ColumnsIn<C, Table extends PropertyKey> =
  C extends Record<Table, readonly (infer One extends Column)[]> ? One : never;

type WithCore<C> = C | typeof CORE_COLUMNS;
export type TablesIn<C> = Exclude<KeysIn<WithCore<C>>, "options">;
export type RowIn<C, Table extends PropertyKey> = RowOf<ColumnsIn<WithCore<C>, Table>>;

/** A case as one term sees it: the core, and the union `C` of the columns that it reads. */
export type CaseWith<C> = { [Table in TablesIn<C>]: RowIn<C, Table>[] } & {
  options: RowIn<C, "options">;
};

/**
 * What taking a term out does to a case.
 * - `looser`: every plan stays allowed and costs no more, so the best cost is a bound on the real one.
 * - `dearer`: no plan becomes allowed and none costs less, so the best plan is a real one.
 * - `either`: neither holds in every case.
 */
export type Removal = "looser" | "dearer" | "either";

/** A contract term, declared once. `Reads` are the columns of other terms that it looks at. */
export interface Term<Own extends Columns = Columns, Reads = never> {
  /** Fits "This model does not cover …". */
  words: string;
  /** Not in the first release, which must refuse a file that has it. */
  added?: true;
  columns: Own;
  isUsed(data: CaseWith<Own | Reads>): boolean;
  /** The parts of the case that differ once the term is taken out. */
  without(data: CaseWith<Own | Reads>): Partial<CaseWith<Own | Reads>>;
  removal: Removal;
}

export function defineTerm<Own extends Columns, Reads extends Columns = never>(
  term: Term<Own, Reads> & { reads?: Reads[] },
): Term<Own, Reads> {
  return term;
}

/** Copies rows without some optional cells. A row that has none of them stays the same object. */
export function withoutCells<Row extends object>(rows: Row[], ...keys: (keyof Row)[]): Row[] {
  return rows.map((row) =>
    keys.some((key) => key in row)
      ? (Object.fromEntries(
          Object.entries(row).filter(([key]) => !keys.includes(key as keyof Row)),
        ) as Row)
      : row,
  );
}
