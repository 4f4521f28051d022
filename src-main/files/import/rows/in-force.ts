import { quoted } from "#shared/case/check-cells.ts";
import { getOrAdd } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import { cellPlace, isNumeric, rowText, textOf, type GridRow } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { saysLapsed } from "../recognise/header-meaning.ts";
import type { Understood } from "../recognise/understand.ts";
import { datesMeant } from "../words/dates.ts";
import type { Session } from "./reading.ts";
import { nameOf } from "./report-headers.ts";
import type { Slot } from "./slot.ts";

type Test = (text: string, column: SheetColumn, today: string) => boolean;

function isEvery(dates: string[], holds: (date: string) => boolean): boolean {
  return dates.length > 0 && dates.every(holds);
}

/** A date that can be read in two ways must say so in both. Next year's prices are in force. */
const LAPSED: [meaning: "validUntil" | "validFrom" | "status", Test][] = [
  [
    "validUntil",
    (text, _, today) => isEvery(datesMeant(text), (date) => date < today && date > "1901"),
  ],
  [
    "validFrom",
    (text, _, today) => isEvery(datesMeant(text), (date) => parseInt(date) > parseInt(today) + 1),
  ],
  ["status", saysLapsed],
];

/** The rows that have expired or are blocked, and are to be left out, each with the reason. */
export function lapsedRows(
  { id, grid, body }: Understood,
  slot: Slot,
  { findings, today }: Session,
): Map<GridRow, string> {
  const lapsed = new Map<GridRow, SheetColumn>();
  for (const [meaning, isLapsed] of LAPSED) {
    const column = slot.columns[meaning];
    const verdicts = new Map<string, boolean>();
    for (const row of column ? body : []) {
      const text = textOf(row.cells[column?.index ?? 0]);
      if (column && getOrAdd(verdicts, text, () => isLapsed(text, column, today)))
        lapsed.set(row, column);
    }
  }
  const [[row, column] = []] = lapsed;
  if (!row || !column) return new Map();
  // A whole list that has run out is an old list, and there is nothing else to go by.
  const isAll = body.every((each) => lapsed.has(each) || !each.cells.some(isNumeric));
  const answer = findings.ask({
    id: `expired:${id}`,
    place: cellPlace(grid, row.number, column.index),
    message: `By ${nameOf(column)}, ${isAll ? "no row is" : `${countOf(lapsed.size, "row")} ${lapsed.size === 1 ? "is" : "are"} not`} in force today: see ${quoted(rowText(row))}. Do such rows count?`,
    options: [
      ["leave", "No, leave them out"],
      ["keep", "Yes, import them"],
    ],
    unattended: isAll ? "keep" : "leave",
  });
  const reasons = [...lapsed].map(
    ([each, by]) => [each, `By ${nameOf(by)}, it is not in force.`] as const,
  );
  return new Map(answer === "keep" ? [] : reasons);
}
