import type { Case } from "#shared/case/types.ts";
import { distinct, required } from "#shared/collections.ts";
import { itemColumns, itemLabel } from "#shared/comparison/labels.ts";
import { bridgeSteps, LAST_YEAR_SAVING } from "#shared/comparison/last-year-tables.ts";
import { lastYearNotes, lastYearTables } from "#shared/comparison/last-year-tables.ts";
import type { BridgeRow } from "#shared/comparison/last-year-tables.ts";
import { againstLastYear, type LastYear } from "#shared/comparison/last-year.ts";
import type { ResultColumn } from "#shared/export/table.ts";
import { formatFor, percentFormat } from "./number-formats.ts";
import { planOf, type Side } from "./report.ts";
import { resultSheet } from "./result-table.ts";
import { paragraph, STYLES, type Sheet, type SheetCell } from "./sheet.ts";
import { line } from "./summary-lines.ts";

const BASIS = "The saving is measured on each plan's own quantities, so buying less is no saving.";

/** Purchases that are not like for like have no saving. */
export function lastYearOf(side: Side): LastYear | null {
  const plan = planOf(side);
  return plan && !side.cautions?.length ? againstLastYear(side.terms, plan) : null;
}

/** The saving and its bridge for a summary, with one column a plan. */
export function lastYearLines(
  years: (LastYear | null)[],
  data: Case,
  widths: number[],
): SheetCell[][] {
  const amounts = years.flatMap((year) => (year ? [year.spend, year.saving, year.paid] : []));
  const money = formatFor("money", data, amounts);
  const notes = distinct(years.flatMap((year) => (year ? lastYearNotes(year, data) : [])));
  return [
    ...line(
      LAST_YEAR_SAVING,
      years.map((year) => year?.saving),
      money,
      STYLES.strong,
    ),
    ...line(
      "In percent of last year's prices",
      years.map((year) => (year?.atOldPrices ? year.saving / year.atOldPrices : null)),
      percentFormat(2),
    ),
    ...bridgeSteps(years).flatMap(({ key, label, isLevel }) =>
      line(
        label,
        years.map((year) => year?.[key]),
        money,
        isLevel ? STYLES.level : {},
      ),
    ),
    paragraph([BASIS, ...notes].join(" "), widths, STYLES.quiet),
  ];
}

export function lastYearSheets(year: LastYear, data: Case): Sheet[] {
  return lastYearTables(year, data).flatMap(({ title, rows, columns }) =>
    resultSheet(`Saving ${title.toLowerCase()}`, data, rows, columns),
  );
}

/** The same tables for several plans: what held last year once, and then each plan's own columns. */
export function comparedLastYearSheets(sides: Side[], years: (LastYear | null)[]): Sheet[] {
  const plans = sides.flatMap(({ name, terms }, at) => {
    const year = years[at];
    return year ? [{ name, terms, tables: lastYearTables(year, terms) }] : [];
  });
  const [first] = plans;
  if (!first) return [];
  const shared = ["Group", "Supplier last year", "Price last year", "Last year's spend"];
  shared.push(...itemColumns(first.terms, String).map(([label]) => label));
  return first.tables.flatMap(({ title, columns }, at) => {
    const byName = plans.map(
      ({ tables }) => new Map(required(tables[at]).rows.map((row) => [row.name, row])),
    );
    const rows = distinct(byName.flatMap((own) => [...own.keys()])).map((name): BridgeRow =>
      required(byName.find((own) => own.has(name))?.get(name)),
    );
    if (byName.some((own) => own.has(undefined))) rows.push({});
    const isItems = columns[0]?.[0] === itemLabel(first.terms);
    const own = isItems ? ["Supplier now", "Saving"] : ["Paid in this plan", "Saving"];
    const sideBySide = plans.flatMap(({ name }, side) =>
      columns
        .filter(([label]) => own.includes(label))
        .map(([label, kind, value, total]): ResultColumn<BridgeRow> => [
          `${name}: ${label.toLowerCase()}`,
          kind,
          (row) => value(byName[side]?.get(row.name) ?? {}),
          total,
        ]),
    );
    const once = columns.filter(([label], position) => position === 0 || shared.includes(label));
    return resultSheet(`Saving ${title.toLowerCase()}`, first.terms, rows, [
      ...once,
      ...sideBySide,
    ]);
  });
}
