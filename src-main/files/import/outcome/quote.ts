import type { Case } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { groupBy, required } from "#shared/collections.ts";
import type { DraftRow } from "#shared/columns/column.ts";
import { cellText, rowsText, subjectOf } from "#shared/comparison/clause-text.ts";
import { CLAUSE_TABLES, clausesThatDiffer, factsOf } from "#shared/comparison/clauses.ts";
import { layoutOf, valueColumns } from "#shared/comparison/clauses.ts";
import type { Clause, ClauseTable, ValueColumn } from "#shared/comparison/clauses.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import type { Difference } from "#shared/import/preview.ts";

export interface Quote {
  changes: Change[];
  differences: Difference[];
}

/** A change's fields are its table's columns, so they are copied without being named here. */
type Fields = { kind: Change["kind"] } & Record<string, unknown>;
type Revise = (clauses: Clause[], after: Case, supplier: string) => Fields[];

const quoted = ({ rows }: Clause): DraftRow[] => required(rows[1]);
const withoutSupplier = ({ supplier, ...rest }: DraftRow): DraftRow => rest;

/** To walk away is the buyer's decision, which no quote makes or undoes. */
function changedColumns({ table, rows }: Clause): ValueColumn[] {
  return valueColumns(table).filter(
    (column) =>
      column.term !== "excluded" &&
      new Set(rows.map((own) => factsOf(table, [column], own))).size > 1,
  );
}

/** The changes that give a supplier its new clauses in a table. `null` where no quote holds the table. */
const REVISIONS: Record<ClauseTable, Revise | null> = {
  offers(clauses) {
    const offers = clauses.flatMap(quoted).map(withoutSupplier);
    const gone = clauses.filter((clause) => quoted(clause).length === 0).map(({ names }) => names);
    return [
      ...(offers.length > 0 ? [{ kind: "setOffers" as const, offers }] : []),
      ...(gone.length > 0 ? [{ kind: "removeOffers" as const, offers: gone }] : []),
    ];
  },
  priceBreaks: (_, { priceBreaks }, supplier) => [
    {
      kind: "setPriceBreaks",
      breaks: priceBreaks.filter((row) => row.supplier === supplier).map(withoutSupplier),
    },
  ],
  discounts: (clauses) =>
    clauses.map((clause) => {
      const { basis, kind } = quoted(clause)[0] ?? {};
      return {
        kind: "setSchedule",
        ...clause.names,
        tiers: quoted(clause).map(({ from, rate }) => ({ from, rate })),
        ...(basis && { basis }),
        ...(kind && { scheduleKind: kind }),
      };
    }),
  suppliers: (clauses) =>
    clauses.flatMap((clause) => {
      const cells = changedColumns(clause).map(({ key, type }) => [
        key,
        quoted(clause)[0]?.[key] ?? (type === "flag" ? false : 0),
      ]);
      return cells.length > 0 ? { kind: "setSupplierTerms", ...Object.fromEntries(cells) } : [];
    }),
  demand: null,
  recipes: null,
  ordered: null,
  rules: null,
  plants: null,
  options: null,
  deals: null,
  items: null,
  currencies: null,
  periods: null,
  stock: null,
};

export const QUOTE_TABLES: string[] = CLAUSE_TABLES.filter((table) => REVISIONS[table]);

function differencesIn(clause: Clause, format: Formatter): Difference[] {
  const { table, rows, names } = clause;
  const { about, tiers } = layoutOf(table);
  const difference = (label: string, text: (own: DraftRow[]) => string | null): Difference => {
    const [before = null, after = null] = rows.map(text);
    let what = `${subjectOf(clause)}: ${label.toLowerCase()}`;
    if (about.length === 0) what = tiers ? `${label} for ${names.plant ?? "the company"}` : label;
    return { supplier: required(clause.supplier), what, before, after };
  };
  return tiers
    ? [difference(tiers, (own) => rowsText(table, own, format))]
    : changedColumns(clause).map((column) =>
        difference(column.label, (own) => cellText(table, column, own, format)),
      );
}

/** The changes that turn one case into the other, where only suppliers' terms differ. */
export function quoteBetween(before: Case, after: Case): Quote {
  const format = formatterFor(after);
  const quote: Quote = { changes: [], differences: [] };
  for (const table of Object.keys(REVISIONS) as ClauseTable[]) {
    const revise = REVISIONS[table];
    if (!revise) continue;
    const clauses = clausesThatDiffer([before, after], table);
    for (const [supplier, own] of groupBy(clauses, (clause) => required(clause.supplier))) {
      for (const { kind, ...fields } of revise(own, after, supplier))
        quote.changes.push({ kind, supplier, ...fields } as Change);
      for (const clause of own) quote.differences.push(...differencesIn(clause, format));
    }
  }
  return quote;
}
