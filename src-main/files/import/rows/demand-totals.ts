// A forecast often holds its own sums, under names other than "Total". Read as demand, they would double it.
import { groupBy, keyOf, sum, tidy } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { textOf } from "../grids/grid.ts";
import { MAIN_VALUE } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { ALL_PLANTS, SUM_OF_PLANTS, TOTAL } from "../words/cell-words.ts";
import { labelIn } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { placeOf, type Entry, type Session } from "./reading.ts";

/** Sums of rounded figures are a little off. */
const ROUNDING = 0.01;

const totalOf = (entries: Entry[]): number => sum(entries, ({ cells }) => Number(cells.quantity));

function monthsIn(period: string): number {
  if (/\b(?:w|wk|kw|week) \d/.test(period)) return 0.25;
  return /\bh \d/.test(period) ? 6 : /\b(?:q|quarter) \d/.test(period) ? 3 : 1;
}

/** Quarters beside months are their sums, or else the later part of a rolling forecast. */
function withoutLongPeriods(sheet: Understood, entries: Entry[], findings: Findings): Entry[] {
  const periods = sheet.columns
    .filter(({ index }) => sheet.meanings[index] === "acrossPeriod")
    .map(({ index, header }) => ({
      index,
      label: labelIn(header),
      months: monthsIn(header.words),
    }));
  const shortest = Math.min(...periods.map(({ months }) => months));
  const long = periods.filter(({ months }) => months > shortest);
  const isLong = ({ slot }: Entry): boolean =>
    long.some(({ index }) => index === slot.columns.quantity?.index);
  const first = entries.find(isLong);
  if (!first) return entries;
  const span = shortest * (periods.length - long.length);
  const coversSame = [...groupBy(long, ({ months }) => months)].every(
    ([months, some]) => months * some.length === span && /[qh] ?1\b/i.test(some[0]?.label ?? ""),
  );
  const answer = findings.ask({
    id: `periods:${sheet.id}`,
    place: placeOf(first),
    message: `Periods of different lengths stand side by side. What are the longer ones, such as ${long[0]?.label}?`,
    options: [
      ["totals", "Sums of the shorter ones, to leave out"],
      ["more", "Further periods, to add"],
    ],
    assume: coversSame ? "totals" : undefined,
  });
  return answer === "more" ? entries : entries.filter((entry) => !isLong(entry));
}

/** The months or quarters of one row, under one name, are one quantity. */
function addPeriods(entries: Entry[]): Entry[] {
  const keyOfParts = ({ row, slot }: Entry): string =>
    keyOf(String(row.number), ...Object.values(slot.names));
  return [...groupBy(entries, keyOfParts).values()].flatMap((parts) =>
    parts
      .slice(0, 1)
      .map((first) => ({ ...first, cells: { ...first.cells, quantity: tidy(totalOf(parts)) } })),
  );
}

function plantAsWritten({ slot, row, cells }: Entry): string {
  const column = slot.columns.plant;
  return slot.names.plant ?? (column ? textOf(row.cells[column.index]) : String(cells.plant ?? ""));
}

function mayBeSum(plant: string): boolean {
  const words = wordsOf(plant);
  return (
    (ALL_PLANTS.test(words) && !/^any/.test(words)) ||
    SUM_OF_PLANTS.test(words) ||
    TOTAL.test(words)
  );
}

/** A row, a column or a sheet for all plants is left out where it equals their sum. */
export function withoutAllPlants(entries: Entry[], findings: Findings): Entry[] {
  const demand = entries.filter(
    ({ table, reading }) => table === "demand" && !reading.sheet.grid.literal,
  );
  const sums = [...groupBy(demand, plantAsWritten)].flatMap(([plant, own]) =>
    mayBeSum(plant) ? own : [],
  );
  const [first] = sums;
  if (!first) return entries;
  const isSum = new Set(sums);
  const byProduct = groupBy(
    demand.filter((entry) => !isSum.has(entry)),
    ({ cells }) => cells.product,
  );
  const addsUp = [...groupBy(sums, ({ cells }) => cells.product)].every(
    ([product, own]) =>
      Math.abs(totalOf(byProduct.get(product) ?? []) - totalOf(own)) <= ROUNDING * totalOf(own),
  );
  if (!addsUp) return entries;
  const answer = findings.ask({
    id: `all-plants:${first.reading.sheet.id}`,
    place: placeOf(first),
    message: `"${plantAsWritten(first)}" equals the sum of the plants. What is it?`,
    options: [
      ["total", "Their total, to leave out"],
      ["more", "Further demand"],
    ],
    assume: "total",
  });
  return answer === "more" ? entries : entries.filter((entry) => !isSum.has(entry));
}

/** Each unit counted once: in its own period, or else in the whole one. Prices by period cannot be added. */
export function overWholePeriod(
  sheet: Understood,
  entries: Entry[],
  { findings, isByPeriod }: Session,
): Entry[] {
  const once = withoutLongPeriods(sheet, entries, findings);
  if (isByPeriod && sheet.table !== "purchases") return once;
  for (const { cells } of once) delete cells.period;
  return MAIN_VALUE[sheet.table ?? "ignore"] === "quantity" ? addPeriods(once) : once;
}
