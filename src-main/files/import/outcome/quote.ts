import type { Case } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { filled, groupBy, required } from "#shared/collections.ts";
import type { Cell, DraftRow } from "#shared/columns/column.ts";
import {
  cellText,
  formatsFor,
  headingOf,
  rowsText,
  subjectOf,
} from "#shared/comparison/clause-text.ts";
import { clausesThatDiffer, factsOf } from "#shared/comparison/clauses.ts";
import { layoutOf, valueColumns } from "#shared/comparison/clauses.ts";
import type { Clause, ClauseTable, ValueColumn } from "#shared/comparison/clauses.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import type { Difference } from "#shared/import/preview.ts";

export { QUOTE_TABLES } from "#shared/import/meanings.ts";

export interface Quote {
  changes: Change[];
  differences: Difference[];
}

/** A change's fields are its table's columns, so they are copied without being named here. */
type Fields = { kind: Change["kind"] } & Record<string, unknown>;
type Revise = (clauses: Clause[], after: Case, supplier: string | null) => Fields[];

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

/** What takes a supplier's term back. A group can only be replaced. */
function none({ key, type }: ValueColumn, { currency }: Case): Cell | undefined {
  if (type === "name") return key === "currency" && currency ? currency : undefined;
  return type === "flag" ? false : 0;
}

/** The changes that give a supplier its new clauses in a table. `null` where no quote holds the table. */
const REVISIONS: Record<ClauseTable, Revise | null> = {
  currencies: (clauses) =>
    clauses.flatMap(quoted).map((row) => ({ kind: "setExchangeRate", ...row })),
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
  deals: (clauses) =>
    clauses.map((clause) => {
      const { counts, basis, paysOn, above } = quoted(clause)[0] ?? {};
      const tiers = quoted(clause).map(({ from, rate, perUnit, amount }) =>
        filled({ from, rate, perUnit, amount }),
      );
      return {
        kind: "setDeal",
        ...clause.names,
        ...filled({ counts, basis, paysOn, above }),
        tiers,
      };
    }),
  suppliers: (clauses, after) =>
    clauses.flatMap((clause) => {
      const cells = changedColumns(clause)
        .map((column) => [column.key, quoted(clause)[0]?.[column.key] ?? none(column, after)])
        .filter(([, cell]) => cell !== undefined);
      return cells.length > 0 ? { kind: "setSupplierTerms", ...Object.fromEntries(cells) } : [];
    }),
  demand: null,
  recipes: null,
  ordered: null,
  rules: null,
  plants: null,
  options: null,
  items: null,
  periods: null,
  stock: null,
};

function titleOf(clause: Clause, column?: ValueColumn): string {
  const { about, tiers = "", heading } = layoutOf(clause.table);
  if (heading) return headingOf(clause, column);
  if (about.length > 0) return `${subjectOf(clause)}: ${(column?.label ?? tiers).toLowerCase()}`;
  return column?.label ?? `${tiers} for ${clause.names.plant ?? "the company"}`;
}

function differencesIn(clause: Clause, formats: Formatter[]): Difference[] {
  const { table, rows, supplier } = clause;
  return (layoutOf(table).tiers ? [undefined] : changedColumns(clause)).map((column) => {
    const [before = null, after = null] = rows.map((own, side) => {
      const format = required(formats[side]);
      return column ? cellText(table, column, own, format) : rowsText(table, own, format);
    });
    return {
      supplier: supplier ?? subjectOf(clause),
      what: titleOf(clause, column),
      before,
      after,
    };
  });
}

/** The changes that turn one case into the other, where only suppliers' terms differ. */
export function quoteBetween(before: Case, after: Case): Quote {
  const format = formatterFor(after);
  const quote: Quote = { changes: [], differences: [] };
  for (const table of Object.keys(REVISIONS) as ClauseTable[]) {
    const revise = REVISIONS[table];
    if (!revise) continue;
    const clauses = clausesThatDiffer([before, after], table);
    for (const [supplier, own] of groupBy(clauses, (clause) => clause.supplier)) {
      for (const { kind, ...fields } of revise(own, after, supplier))
        quote.changes.push({ kind, ...(supplier && { supplier }), ...fields } as Change);
      for (const clause of own)
        quote.differences.push(
          ...differencesIn(clause, formatsFor([before, after], clause, format)),
        );
    }
  }
  return quote;
}
