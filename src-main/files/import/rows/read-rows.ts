import { required } from "#shared/collections.ts";
import { MEANING_LABELS, sheetKindLabel } from "#shared/import/meanings.ts";
import { cellPlace, filledIn, isNumeric, rowText, textOf, type GridRow } from "../grids/grid.ts";
import { MAIN_VALUE } from "../recognise/table-needs.ts";
import { BID_SUMMARY } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { leaveOut, type Entry, type Reading, type Session } from "./reading.ts";
import { RowNames } from "./row-names.ts";
import { RowReader } from "./row-reader.ts";
import { sectionsOf } from "./sections.ts";
import { sheetNames } from "./sheet-names.ts";
import type { Slot } from "./slot.ts";

/** Reports the columns of values that the table needs and the sheet lacks. */
function isComplete(
  { sheet }: Reading,
  table: Entry["table"],
  { columns, tier }: Slot,
  { findings }: Session,
): boolean {
  const value = table === "rules" ? "measure" : MAIN_VALUE[table];
  const needsTier =
    (table === "discounts" || table === "priceBreaks") && !columns.from && !columns.upTo && !tier;
  if (needsTier && table === "discounts" && columns.rate)
    return (
      null !==
      findings.ask({
        id: `flat:${sheet.id}`,
        place: sheet.grid.place,
        message: "No column says where a discount starts. Correct the columns, or confirm:",
        options: [["yes", "Each discount applies from the first unit"]],
      })
    );
  const missing =
    value && !columns[value] && !columns.spotPrice ? value : needsTier ? "from" : undefined;
  if (!missing) return true;
  const headers = sheet.header ? ` Its headers are: ${rowText(sheet.header)}.` : "";
  findings.fault(
    sheet.grid.place,
    `As ${sheetKindLabel(table)}, this needs a column for "${MEANING_LABELS[missing]}".${headers}`,
  );
  return false;
}

export function readRows(
  reading: Reading,
  table: Entry["table"],
  slots: Slot[],
  session: Session,
): Entry[] {
  const { sheet } = reading;
  const { grid, header, body } = sheet;
  const last = required(slots.at(-1));
  const sections = sectionsOf(sheet, last, session.known);
  const named = sections ? { ...last, names: { ...last.names, [sections.kind]: "heading" } } : last;
  const fixed =
    body.length > 0 &&
    isComplete(reading, table, last, session) &&
    sheetNames(sheet, named, session);
  if (!fixed) return [];
  const reader = new RowReader(reading, table, session);
  const names = new RowNames(sheet, last, session);
  const hasTiers = Boolean(last.columns.from ?? last.columns.upTo);
  const isNameOnly = table === "plants" || (grid.literal && !MAIN_VALUE[table]);
  const width = header?.cells.length ?? Infinity;
  const first = Math.max(
    0,
    sheet.columns.findIndex(({ holds }) => holds !== "nothing"),
  );
  // A supplier may be called Total, but then another sheet names it too, or it has several tiers.
  const endsInSum = (row: GridRow): boolean =>
    row === body.at(-1) &&
    body.length > 2 &&
    row.cells[first] !== body.at(-2)?.cells[first] &&
    session.known.count("supplier", [textOf(row.cells[first])], sheet.id) === 0;
  const sumsUpBids = ({ cells }: GridRow): boolean => {
    if (table !== "offers" || reading.layout !== "matrix" || !last.columns.supplier) return false;
    const name = textOf(cells[last.columns.supplier.index]);
    return (
      BID_SUMMARY.test(wordsOf(name)) && session.known.count("supplier", [name], sheet.id) === 0
    );
  };
  for (const row of body) {
    const { cells } = row;
    if (sections?.headings.has(row)) {
      fixed[sections.kind] = sections.headings.get(row);
      continue;
    }
    const mayBeTotal =
      !grid.literal &&
      table !== "suppliers" &&
      table !== "rules" &&
      !(hasTiers && filledIn(row).length > 2 && !endsInSum(row));
    if (
      !grid.literal &&
      header &&
      cells.length === width &&
      cells.every((cell, index) => cell === header.cells[index])
    )
      leaveOut(reading, row, "It repeats the header.");
    else if (mayBeTotal && names.isTotal(row)) leaveOut(reading, row, "It is a total.");
    else if (sumsUpBids(row)) leaveOut(reading, row, "It sums up the bids.");
    else if (
      grid.separator === "," &&
      cells.length > width &&
      (isNumeric(cells[width]) || /^\d+$/.test(textOf(cells[width - 1]))) &&
      isNumeric(cells[width - 1]) &&
      /^\d/.test(textOf(cells[width - 1]))
    )
      session.findings.fault(
        cellPlace(grid, row.number, width),
        "The row has more cells than the header. A number with a comma needs quotation marks.",
      );
    else if (
      !isNameOnly &&
      filledIn(row).length === 1 &&
      !cells.some((cell) => isNumeric(cell) || typeof cell === "object") &&
      (names.hasAny(row) || cells[first] !== undefined)
    ) {
      names.read(row);
      leaveOut(reading, row, "It holds no figure.");
    } else {
      const own = { ...fixed, ...names.read(row) };
      const isRead = slots.map((slot) => reader.read(row, slot, own)).includes(true);
      if (isRead) continue;
      const value = required(MAIN_VALUE[table]);
      const column = reading.layout === "list" ? last.columns[value] : undefined;
      if (
        column &&
        table !== "offers" &&
        cells[column.index] === undefined &&
        (names.hasAny(row) || hasTiers)
      )
        session.findings.fault(
          cellPlace(grid, row.number, column.index),
          `The ${value} is missing.`,
        );
      else leaveOut(reading, row, `It has no ${value}.`);
    }
  }
  return reader.entries;
}
