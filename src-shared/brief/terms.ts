import type { Case } from "../case/types.ts";
import { required } from "../collections.ts";
import { cellText, formatsFor, headingOf, rowsText, subjectOf } from "../comparison/clause-text.ts";
import { clausesHeld } from "../comparison/clauses-held.ts";
import { CLAUSE_TABLES, layoutOf } from "../comparison/clauses.ts";
import { valueColumns, type Clause } from "../comparison/clauses.ts";
import type { Formatter } from "../format.ts";
import type { TermId } from "../terms/list.ts";

export { scheduleChanges, type ScheduleChange } from "../comparison/schedule-changes.ts";

/** A term other than a discount schedule, in words. */
export interface TermChange {
  item: string;
  now: string;
  asked: string;
}

/** The same for several cases, with a text for each. */
interface TermLine {
  item: string;
  texts: string[];
}

/**
 * What the supplier's page does with each term: it lists what the supplier itself quotes, and draws
 * its schedules. It never shows what is the buyer's own, such as the estimate of a fixed cost.
 */
export const ON_SUPPLIERS_PAGE: Record<TermId, "listed" | "drawn" | "private"> = {
  spotPrices: "listed",
  capacity: "listed",
  discounts: "drawn",
  spendDiscounts: "drawn",
  steppedDiscounts: "drawn",
  priceBreaks: "listed",
  freight: "listed",
  fixedCost: "private",
  minQuantity: "listed",
  excluded: "private",
  orders: "private",
  paidOrders: "private",
  rules: "private",
  shareRules: "private",
  supplierCounts: "private",
  overbuy: "private",
  surplusCost: "private",
  currencies: "listed",
  paymentTerms: "listed",
  adjustments: "private",
  minOrders: "listed",
  multiples: "listed",
  categoryRules: "private",
  groupRules: "private",
  intermediates: "private",
  deals: "listed",
  shareDeals: "listed",
  newShareRules: "private",
  periods: "listed",
  orderCosts: "private",
  stock: "private",
  stockRules: "private",
  pastPeriods: "private",
  tierMargin: "private",
};

/** A line for each thing that the clause is about, or for each term of the supplier as a whole. */
function linesOf(clause: Clause, formats: Formatter[]): TermLine[] {
  const { table, rows } = clause;
  const columns = valueColumns(table).filter(
    ({ term }) => term === undefined || ON_SUPPLIERS_PAGE[term] === "listed",
  );
  const line = (item: string, texts: (string | null)[]): TermLine => ({
    item,
    texts: texts.map((text) => text ?? "None"),
  });
  const { about, tiers } = layoutOf(table);
  if (columns.length === 0) return [];
  if (about.length > 0) {
    const texts = rows.map((own, side) => rowsText(table, own, required(formats[side]), columns));
    return [line(tiers ? headingOf(clause) : subjectOf(clause), texts)];
  }
  return columns.map((column) =>
    line(
      headingOf(clause, column),
      rows.map((own, side) => cellText(table, column, own, required(formats[side]))),
    ),
  );
}

/** All cases are read at once, so that a run of periods ends wherever one of them changes. */
export function termsThatChange(cases: Case[], supplier: string, format: Formatter): TermLine[] {
  return CLAUSE_TABLES.flatMap((table) => clausesHeld(cases, table))
    .filter((clause) => clause.supplier === supplier)
    .flatMap((clause) => linesOf(clause, formatsFor(cases, clause, format)))
    .filter(({ texts }) => new Set(texts).size > 1);
}

export function termChanges(
  now: Case,
  asked: Case,
  supplier: string,
  format: Formatter,
): TermChange[] {
  return termsThatChange([now, asked], supplier, format).map(({ item, texts }) => ({
    item,
    now: required(texts[0]),
    asked: required(texts[1]),
  }));
}
