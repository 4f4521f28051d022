import { indexOf } from "../case/case-index.ts";
import type { Case, DealRow } from "../case/types.ts";
import { describeDealTier } from "../changes/deal-kinds.ts";
import { formatCell, type Column, type DraftRow } from "../columns/column.ts";
import type { Formatter } from "../format.ts";
import { layoutOf, statedIn, valueColumns, type Clause, type ClauseTable } from "./clauses.ts";

/** One formatter a case: a supplier's figures are in the currency that it quotes in there. */
export function formatsFor(cases: readonly Case[], clause: Clause, format: Formatter): Formatter[] {
  const { supplier } = clause;
  return cases.map((data) => {
    const currency = supplier && indexOf(data).termsOf(supplier).currency;
    return currency ? format.in(currency) : format;
  });
}

/** "Resin at North". Empty for what holds for the supplier, or the case, as a whole. */
export function subjectOf({ table, names }: Clause): string {
  const what = layoutOf(table).about.flatMap((key) => names[key] ?? []);
  const where = [names.plant && `at ${names.plant}`, names.period && `in ${names.period}`];
  return [what.join(", "), ...where].filter(Boolean).join(" ");
}

/** "Price of Resin at North", or with no column the tiers' own name: "Discount at North". */
export function headingOf(clause: Clause, column?: Column): string {
  const { about, tiers = "", heading } = layoutOf(clause.table);
  const [label, subject] = [column?.label ?? tiers, subjectOf(clause)];
  if (heading) return heading(label, subject);
  return about.length > 0 ? `${label} of ${subject}` : `${label} ${subject}`.trim();
}

/** One column of a clause's rows. `null` where nothing is stated. */
export function cellText(
  table: ClauseTable,
  column: Column,
  rows: DraftRow[],
  format: Formatter,
): string | null {
  const texts = rows.flatMap((row) => {
    const cell = statedIn(table, column, row);
    if (cell === undefined) return [];
    if (typeof cell !== "number") return formatCell(column, cell, format);
    if (table === "currencies") return format.exchangeRate(cell);
    if (column.type === "rate") return format.percent(cell, 3);
    if (!column.byBasis) return formatCell(column, cell, format);
    return row.basis === "spend" ? format.money(cell) : format.quantity(cell);
  });
  return texts.length > 0 ? texts.join("; ") : null;
}

/** Columns that need no label in a row's text. Any other is given with its phrase, or its label. */
const PLAIN: Record<string, ((text: string) => string) | undefined> = {
  price: String,
  rate: String,
  kind: () => "stepped",
  sharesCapacity: () => "within the capacity for all periods",
};

/** "€10, spot at €9, up to 50 t", or for a tier "2% from 500 t, stepped". */
export function rowText(
  table: ClauseTable,
  row: DraftRow,
  format: Formatter,
  columns: Column[] = valueColumns(table),
): string {
  if (table === "deals") return describeDealTier(row as DealRow, row as DealRow, format);
  const parts = new Map<string, string>();
  for (const column of columns) {
    const text = cellText(table, column, [row], format);
    // The basis shows in the threshold's unit.
    if (text === null || column.key === "basis") continue;
    const { key, label, phrase = `${label.toLowerCase()} {}` } = column;
    parts.set(key, PLAIN[key]?.(text) ?? phrase.replace("{}", () => text));
  }
  const from = parts.get("from");
  parts.delete("from");
  const [first, ...rest] = parts.values();
  return [[first, from].filter(Boolean).join(" "), ...rest].join(", ");
}

/** All of a clause's rows. `null` where there are none. */
export function rowsText(
  table: ClauseTable,
  rows: DraftRow[],
  format: Formatter,
  columns?: Column[],
): string | null {
  return rows.map((row) => rowText(table, row, format, columns)).join("; ") || null;
}
