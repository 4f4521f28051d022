import { distinct, required } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, textOf } from "../grids/grid.ts";
import { exactly } from "../words/patterns.ts";
import { leaveOut, type Entry, type Reading } from "./reading.ts";

const YEAR_HEADER = exactly(`(?:fiscal_|contract_)?year fy jahr annee ano jaar anno`);

/** A case covers one period, so a sheet whose Year column holds several must say which. */
export function ofOneYear(reading: Reading, entries: Entry[], findings: Findings): Entry[] {
  const { id, grid, columns } = reading.sheet;
  const column = columns.find(({ header }) => YEAR_HEADER.test(header.words));
  if (!column) return entries;
  let above = "";
  const years = entries.map(({ row }) => (above = textOf(row.cells[column.index]) || above));
  const choices = distinct(years).filter(Boolean);
  if (choices.length < 2) return entries;
  const answer = findings.ask({
    id: `year:${id}`,
    place: cellPlace(
      grid,
      required(entries[years.indexOf(required(choices[1]))]).row.number,
      column.index,
    ),
    message: "The rows are for several years, and a case covers one period. Which count?",
    options: [
      ...choices.slice(0, 20).map((year): [string, string] => [year, year]),
      ["all", "All of them"],
    ],
  });
  if (answer === null) return [];
  const isKept = (position: number): boolean =>
    answer === "all" || [answer, ""].includes(years[position] ?? "");
  for (const row of distinct(
    entries.map((entry, position) => (isKept(position) ? undefined : entry.row)),
  ))
    leaveOut(reading, row, "It is for another year.");
  return entries.filter((_, position) => isKept(position));
}
