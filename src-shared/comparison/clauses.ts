import { indexOf } from "../case/case-index.ts";
import type { Case } from "../case/types.ts";
import { distinct, groupBy, keyOf, required, tidy } from "../collections.ts";
import type { Cell, Column, DraftRow } from "../columns/column.ts";
import { CORE_COLUMNS } from "../terms/core.ts";
import { TERM_IDS, TERMS, type TermId, type TermTables } from "../terms/list.ts";
import { AS_BOUGHT_KEYS } from "../terms/periods.ts";
import { withoutCells, type Columns } from "../terms/term.ts";

/** The tables that terms declare, and `options` as a table of one row. */
export type ClauseTable = keyof TermTables;

/** How a table reads. Every column that is not named here is a value, and is compared and shown. */
interface Layout {
  /** The columns that say what a row is about, beside its supplier, plant and period. */
  about: string[];
  /** Where the rows about one thing are its tiers: what they are called together. */
  tiers?: string;
  /** Joins a column's label to its subject: "Price of Resin". */
  heading?(label: string, subject: string): string;
  /** A cell of 0 says no more than an empty one. */
  zeroIsNone?: true;
  /** The rows, where the table's own may repeat one another. */
  rows?(data: Case): DraftRow[];
}

/** `null` for a table that is not read cell by cell: a rule is a sentence, and a plant only a name. */
export const LAYOUTS: Record<ClauseTable, Layout | null> = {
  demand: {
    about: ["product"],
    heading: (_, subject) => `Demand for ${subject}`,
    rows: (data) => indexOf(data).demand,
  },
  recipes: { about: ["product", "recipe", "ingredient"] },
  offers: { about: ["ingredient"] },
  discounts: { about: [], tiers: "Discount" },
  priceBreaks: { about: ["ingredient"], tiers: "Price breaks" },
  suppliers: { about: [], zeroIsNone: true },
  ordered: {
    about: ["ingredient"],
    heading: (label, subject) => `${label}, ordered: ${subject}`,
    // A variant writes these on its orders only so that they cost what they did.
    rows: (data) => withoutCells(data.ordered, ...AS_BOUGHT_KEYS),
  },
  deals: { about: ["deal"], tiers: "Deal", heading: (_, subject) => `Deal “${subject}”` },
  items: { about: ["ingredient"] },
  currencies: { about: ["currency"], heading: (_, subject) => `Exchange rate of ${subject}` },
  periods: { about: [] },
  stock: {
    about: ["ingredient", "product"],
    heading: (label, subject) => `Stock of ${subject}: ${label.toLowerCase()}`,
  },
  options: { about: [], zeroIsNone: true },
  rules: null,
  plants: null,
};

export const CLAUSE_TABLES = (Object.keys(LAYOUTS) as ClauseTable[]).filter((key) => LAYOUTS[key]);

export interface ValueColumn extends Column {
  /** The term that declares it. Absent for the core, such as a list price. */
  term?: TermId;
}

const SCOPE = ["supplier", "plant", "period"];

export const layoutOf = (table: ClauseTable): Layout => required(LAYOUTS[table]);

export function valueColumns(table: ClauseTable): ValueColumn[] {
  const keys = [...SCOPE, ...layoutOf(table).about];
  return [
    ...((CORE_COLUMNS as Columns)[table] ?? []),
    ...TERM_IDS.flatMap((term) =>
      (TERMS[term].columns[table] ?? []).map((column) => ({ ...column, term })),
    ),
  ].filter(({ key }) => !keys.includes(key));
}

/** The cell, or `undefined` where it only says what an empty one would. */
export function statedIn(table: ClauseTable, column: Column, row: DraftRow): Cell | undefined {
  const cell = row[column.key];
  const isNone = cell === false || (cell === 0 && layoutOf(table).zeroIsNone);
  if (isNone || (cell === column.choices?.[0] && !column.required)) return undefined;
  return typeof cell === "number" ? tidy(cell) : cell;
}

/** What a case says of one thing: an offer, a schedule, a supplier's own terms. */
export interface Clause {
  table: ClauseTable;
  /** `null` for the buyer's own, such as demand. */
  supplier: string | null;
  /** The cells that tell it from the supplier's other clauses in the table. */
  names: DraftRow;
  /** Its rows in each case, with tiers by rising `from`. None where a case lacks it. */
  rows: DraftRow[][];
}

/** What is stated in these columns, as text to compare. It is empty where nothing is. */
export function factsOf(table: ClauseTable, columns: Column[], rows: DraftRow[]): string {
  return rows
    .map((row) => columns.map((column) => statedIn(table, column, row)))
    .filter((cells) => cells.some((cell) => cell !== undefined))
    .map((cells) => JSON.stringify(cells))
    .join();
}

function rowsIn(data: Case, table: ClauseTable): DraftRow[] {
  if (table === "options") return [{ ...data.options }];
  return layoutOf(table).rows?.(data) ?? data[table];
}

/** The clauses of a table on which the cases are not all alike. */
export function clausesThatDiffer(cases: readonly Case[], table: ClauseTable): Clause[] {
  if (cases.every((data) => data[table] === cases[0]?.[table])) return [];
  const { about, tiers } = layoutOf(table);
  const [keys, columns] = [[...about, ...SCOPE], valueColumns(table)];
  const groups = cases.map((data) =>
    groupBy(rowsIn(data, table), (row) => keyOf(...keys.map((key) => row[key]?.toString()))),
  );
  return distinct(groups.flatMap((group) => [...group.keys()])).flatMap((key) => {
    const rows = groups.map((group) => group.get(key) ?? []);
    if (tiers) for (const own of rows) own.sort((a, b) => Number(a.from) - Number(b.from));
    if (new Set(rows.map((own) => factsOf(table, columns, own))).size < 2) return [];
    const first = required(rows.flat()[0]);
    const cells = keys.flatMap((key) => (first[key] === undefined ? [] : [[key, first[key]]]));
    const { supplier, ...names }: DraftRow = Object.fromEntries(cells);
    return [{ table, supplier: supplier?.toString() ?? null, names, rows }];
  });
}
