import type { DraftCase } from "#shared/case/types.ts";
import { distinct, getOrAdd, groupBy, keyOf, required } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { textOf } from "../grids/grid.ts";
import type { Understood } from "../recognise/understand.ts";
import { placeOf, type Entry } from "../rows/reading.ts";
import { datesIn } from "../words/dates.ts";
import { wordsOf } from "../words/patterns.ts";
import { monthOf } from "../words/periods.ts";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The months that a period's name stands for. */
interface Span {
  year?: number;
  first: number;
  months: number;
}

function spanOf(name: string): Span | undefined {
  const words = wordsOf(name);
  const [, long, short] = /\b(20\d\d)\b|^\p{L}{3,} (\d\d)$/u.exec(words) ?? [];
  const year = Number(long ?? `20${short}`) || undefined;
  const quarter = /\b(?:q|quarter) ([1-4])\b/.exec(words)?.[1];
  if (quarter) return { year, first: Number(quarter) * 3 - 2, months: 3 };
  const numbered = /^(?:20\d\d )?(0?[1-9]|1[0-2])(?: 20\d\d)?$/.exec(words)?.[1];
  const first = Number(numbered ?? words.split(" ").map(monthOf).find(Boolean));
  return first ? { year, first, months: 1 } : undefined;
}

function covers(outer: Span | undefined, { year, first, months }: Span): boolean {
  return (
    outer !== undefined &&
    (outer.year ?? year) === (year ?? outer.year) &&
    outer.first <= first &&
    first + months <= outer.first + outer.months
  );
}

/** A case with periods keeps them. Otherwise a forecast's months are added up, unless the user says no. */
export function goesByPeriod(
  sheets: Understood[],
  base: DraftCase,
  mayAsk: boolean,
  findings: Findings,
): boolean {
  if (
    base.periods.length > 0 ||
    sheets.some(({ table, body }) => table === "periods" && body.length > 0)
  )
    return true;
  const forecast = sheets.find(
    ({ table, meanings, columns }) =>
      table === "demand" &&
      (meanings.includes("acrossPeriod") ||
        distinct(columns[meanings.indexOf("period")]?.sample.map(textOf) ?? []).length > 1),
  );
  if (!forecast || !mayAsk) return false;
  const answer = findings.ask({
    id: "by-period",
    place: forecast.grid.place,
    message:
      "The forecast has several periods. How shall it be planned? Stock, and planning again mid-year, need the periods.",
    options: [
      ["sum", "Added up, as one period"],
      ["periods", "Period by period"],
    ],
    assume: "sum",
  });
  return answer === "periods";
}

/** Turns a sheet's dates into their months. Its other dates, or the first of each month, show which part is the day. */
function datesToMonths(own: Entry[], findings: Findings): void {
  const readings = new Map(
    distinct(own.map(({ cells }) => String(cells.period))).map((text) => [text, datesIn(text)]),
  );
  const doubtful = [...readings.values()].filter(({ length }) => length > 1);
  const isProved = (order: RegExp): boolean =>
    [...readings].some(([text, { length }]) => length === 1 && order.test(text));
  const orders = [/^(?:1[3-9]|[23]\d)\D\d\d?\D/, /^\d\d?\D(?:1[3-9]|[23]\d)\D/];
  let order = orders.findIndex(isProved);
  if (order < 0 && doubtful.length > 0) {
    const ofFirsts = orders.findIndex((_, at) =>
      doubtful.every((dates) => dates[at]?.endsWith("-01")),
    );
    const first = required(own.find(({ cells }) => readings.get(String(cells.period))?.[1]));
    const answer = findings.ask({
      id: `date-order:${first.reading.sheet.id}`,
      place: placeOf(first, "period"),
      message: `Which comes first in ${first.cells.period}?`,
      options: [
        ["day", "The day"],
        ["month", "The month"],
      ],
      assume: ["day", "month"][ofFirsts],
    });
    order = answer === "month" ? 1 : 0;
  }
  for (const { cells } of own) {
    const dates = readings.get(String(cells.period)) ?? [];
    const [year, month] = (dates[order] ?? dates[0])?.split("-") ?? [];
    if (year) cells.period = `${MONTHS[Number(month) - 1]} ${year}`;
  }
}

/** Gives each row the case's own name for its period, and adds the periods that only the forecast has. */
export function settlePeriods(entries: Entry[], base: DraftCase, findings: Findings): Entry[] {
  const listed = entries.filter(({ table }) => table === "periods");
  const names = [...base.periods, ...listed.map(({ cells }) => cells)].map(({ period }) =>
    String(period),
  );
  const dated = entries.filter(
    ({ table, cells, reading }) =>
      table !== "periods" &&
      cells.period !== undefined &&
      !names.includes(String(cells.period)) &&
      !reading.sheet.grid.literal,
  );
  for (const own of groupBy(dated, ({ reading }) => reading).values()) datesToMonths(own, findings);
  const added: Entry[] = [];
  const matches = new Map<string, string>();
  for (const entry of dated) {
    const written = String(entry.cells.period);
    const isQuantity = entry.cells.quantity !== undefined;
    entry.cells.period = getOrAdd(matches, keyOf(written, String(isQuantity)), () => {
      const span = spanOf(written);
      // A price for one month is none for its whole quarter.
      const [match, another] = names.filter(
        (name) =>
          span &&
          covers(spanOf(name), span) &&
          (isQuantity || spanOf(name)?.months === span.months),
      );
      if (match && !another) return match;
      if (entry.table === "demand" && listed.length === 0 && !names.includes(written)) {
        names.push(written);
        added.push({ ...entry, table: "periods", cells: { period: written }, isAside: true });
      }
      return written;
    });
  }
  const startOf = ({ cells }: Entry): number => {
    const span = spanOf(String(cells.period));
    return (span?.year ?? NaN) * 12 + (span?.first ?? 0);
  };
  return entries.concat(
    added.some((entry) => Number.isNaN(startOf(entry)))
      ? added
      : added.toSorted((a, b) => startOf(a) - startOf(b)),
  );
}
