import type { Column } from "../columns/column.ts";
import type { TermId } from "../terms/list.ts";
import type { CheckedRow } from "./check-cells.ts";
import { checkDeals } from "./check-deals.ts";
import { checkIntermediates, checkItems } from "./check-items.ts";
import { checkBreaks, checkLots, checkOffers, checkOrders } from "./check-offers.ts";
import { checkPastPeriods, checkPeriods, checkStock } from "./check-periods.ts";
import { checkDemandAndRecipes, checkOfferedNames } from "./check-recipes.ts";
import { checkRules } from "./check-rule.ts";
import { checkCurrencies, checkInvoices, checkSuppliers } from "./check-suppliers.ts";
import { checkDiscounts } from "./check-tiers.ts";
import type { Check, CheckedTables, Checking } from "./checking.ts";
import { defines, unknownNameMessage, type CaseNames } from "./names.ts";
import { reporterFor, suggester, type Problem, type Reporter } from "./problems.ts";
import { kindsIn, TABLE_NAMES, TABLES } from "./tables.ts";
import { EACH, emptyCase, type TableName } from "./types.ts";

export type { CheckedTables };

const CORE_CHECKS = [checkDemandAndRecipes, checkOffers, checkOfferedNames, checkSuppliers];

/**
 * Each cell, and each name that it refers to, is checked from its column. These hold a term's rows
 * against other rows. They read other terms' columns, so they cannot live in the term's own file.
 */
const TERM_CHECKS: Partial<Record<TermId, Check>> = {
  discounts: ({ sound, report }) => checkDiscounts(sound.discounts, report("discounts")),
  priceBreaks: checkBreaks,
  orders: checkOrders,
  rules: checkRules,
  currencies: checkCurrencies,
  paymentTerms: checkInvoices,
  minOrders: checkLots,
  categoryRules: checkItems,
  intermediates: checkIntermediates,
  deals: checkDeals,
  periods: checkPeriods,
  stock: checkStock,
  pastPeriods: checkPastPeriods,
};

/** Holds rows against each other, within and across tables. */
export function checkRows(
  checked: Partial<CheckedTables>,
  names: CaseNames,
  problems: Problem[],
  { header, lengths }: Pick<Checking, "header" | "lengths"> = {
    header: emptyCase(""),
    lengths: {},
  },
): void {
  const all = Object.fromEntries(
    TABLE_NAMES.map((table) => [table, checked[table] ?? []]),
  ) as CheckedTables;
  const report = (table: TableName): Reporter => reporterFor(table, problems);
  const given = { header, names, all, lengths, report };
  const sound = Object.fromEntries(
    TABLE_NAMES.map((table) => {
      const rows: CheckedRow[] = all[table];
      const unknown = new Set(
        TABLES[table].columns.flatMap((column) => checkReferences(given, table, column)),
      );
      return [table, rows.filter((row) => row.sound && !unknown.has(row))];
    }),
  ) as CheckedTables;
  for (const check of [...CORE_CHECKS, ...Object.values(TERM_CHECKS)]) check({ ...given, sound });
}

/** Returns the rows that refer to a name which the case does not have. */
function checkReferences(
  { all, names, report }: Omit<Checking, "sound">,
  table: TableName,
  column: Column,
): CheckedRow[] {
  const [kind, other] = kindsIn(column);
  // A currency may be the case's own, and a list of items may be longer than this case needs.
  if (!kind || defines(table, kind) || kind === "currency" || table === "items") return [];
  const known = other ? new Set([...names[kind], ...names[other]]) : names[kind];
  const suggest = suggester(known);
  const rows: CheckedRow[] = all[table];
  return rows.filter(({ cells, index }) => {
    const name = cells[column.key];
    if (typeof name !== "string" || name === EACH || known.has(name)) return false;
    const message = other
      ? `There is no ${other} or ${kind} "${name}" in the case.`
      : unknownNameMessage(kind, name);
    report(table).error(index, column.key, message + suggest(name));
    return true;
  });
}
