import type { Column, DraftRow, NameKind } from "../columns/column.ts";
import { CORE_COLUMNS } from "../terms/core.ts";
import { TERMS } from "../terms/list.ts";
import type { Columns } from "../terms/term.ts";
import { completed, type DraftCase, type TableName } from "./types.ts";

export { ALL_NAME_KINDS, NAME_KINDS, type Column } from "../columns/column.ts";
export { DEAL_BASES } from "../terms/deals.ts";
export { BASES, SCHEDULE_KINDS } from "../terms/discounts.ts";
export { isByVolume, isShare, MEASURE_FILTERS, MEASURES, RULE_FILTERS } from "../terms/rules.ts";

export interface Table {
  name: TableName;
  label: string;
  help: string;
  columns: readonly Column[];
  /** Not in the first release. It stays out of sight until it has rows. */
  added?: true;
}

export const SCHEDULE_KIND_LABELS = {
  "all-units": "All-units (retrospective)",
  incremental: "Incremental (stepped)",
} as const;

const WORDS: Record<TableName, [label: string, help: string]> = {
  demand: [
    "Demand",
    "What must be made in the period. A product with no recipe is bought as it is.",
  ],
  recipes: [
    "Recipes",
    "One row an ingredient. A product's demand may be split between its recipes.",
  ],
  offers: ["Offers", "Who sells what, at which price."],
  discounts: [
    "Discounts",
    "One tier a row. A plant gets the better of its own rate and the company's.",
  ],
  priceBreaks: [
    "Price breaks",
    "Lower prices for one ingredient, by the quantity that each plant buys of it.",
  ],
  suppliers: ["Supplier terms", "What applies as soon as anything is bought from a supplier."],
  ordered: [
    "Already ordered",
    "Contract purchases already made in the period. They count toward tiers.",
  ],
  rules: ["Rules", "Limits that the plan must keep."],
  plants: ["Plants", "Only needed for plants with no demand of their own."],
  deals: ["Deals", "Conditional rebates, one tier a row. They add to the volume discount."],
  items: ["Items", "Each ingredient's category and description, and whether you can make it."],
  currencies: ["Currencies", "What each supplier's currency is worth in yours."],
  periods: ["Periods", "The months or quarters to plan, in order."],
  stock: ["Stock", "Only what is listed here can be carried from one period to the next."],
};

const DECLARATIONS: { columns: Columns; added?: true }[] = [
  { columns: CORE_COLUMNS },
  ...Object.values(TERMS),
];

function columnsOf(table: TableName | "options"): Column[] {
  const all = DECLARATIONS.flatMap(({ columns, added }) =>
    (columns[table] ?? []).map((column) => (added ? { ...column, added } : column)),
  );
  const rest = all.filter(({ leads }) => !leads);
  const firstFigure = rest.findIndex(({ type }) => type === "number");
  return rest.toSpliced(firstFigure, 0, ...all.filter(({ leads }) => leads));
}

export const TABLE_NAMES = Object.keys(WORDS) as TableName[];

/** What validation, grids, import and export all read. The columns are those that the terms declare. */
export const TABLES = Object.fromEntries(
  TABLE_NAMES.map((name): [TableName, Table] => {
    const [[label, help], columns] = [WORDS[name], columnsOf(name)];
    const isAdded = columns.every(({ added }) => added);
    return [name, { name, label, help, columns, ...(isAdded && { added: true }) }];
  }),
) as Record<TableName, Table>;

export const OPTION_COLUMNS: readonly Column[] = columnsOf("options");

/** The columns to show: all of a table's own, and one added to an older table once it has data. */
export function columnsInUse({ added, columns }: Table, rows: readonly DraftRow[]): Column[] {
  return columns.filter(
    (column) => added || !column.added || rows.some((row) => row[column.key] !== undefined),
  );
}

export function tablesInUse(draft: DraftCase): TableName[] {
  return TABLE_NAMES.filter((name) => !TABLES[name].added || completed(draft)[name].length > 0);
}

/** The kinds of name that a column can hold. */
export function kindsIn({ names, orNames }: Column): NameKind[] {
  return [names, orNames].filter((kind) => kind !== undefined);
}
