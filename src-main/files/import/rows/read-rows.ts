import { getOrAdd, required } from "#shared/collections.ts";
import { MEANING_LABELS, sheetKindLabel } from "#shared/import/meanings.ts";
import { readTierSentence } from "#shared/import/tier-sentence.ts";
import { cellPlace, filledIn, isNumeric, rowText, textOf, type GridRow } from "../grids/grid.ts";
import { isRebate, MAIN_VALUE } from "../recognise/table-needs.ts";
import { BID_SUMMARY, ESTIMATE } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { Asides } from "./asides.ts";
import { lapsedRows } from "./in-force.ts";
import { levelsOf } from "./levels.ts";
import { leaveOut, type Entry, type Reading, type Session } from "./reading.ts";
import { RowNames, type Names } from "./row-names.ts";
import { RowReader } from "./row-reader.ts";
import { sectionsOf } from "./sections.ts";
import { sheetNames } from "./sheet-names.ts";
import { checkTotals } from "./sheet-totals.ts";
import type { Slot } from "./slot.ts";
import { TermRows } from "./term-rows.ts";

/** Reports the columns of values that the table needs and the sheet lacks. */
function isComplete(
  { sheet }: Reading,
  table: Entry["table"],
  { columns, tier }: Slot,
  { findings }: Session,
): boolean {
  const value = table === "rules" ? "measure" : MAIN_VALUE[table];
  const needsTier =
    (isRebate(table) || table === "priceBreaks") &&
    !(columns.from ?? columns.upTo ?? tier) &&
    !(value && columns[value]?.hasSentences);
  const pays = isRebate(table) ? (columns.rate ?? columns.perUnit ?? columns.amount) : undefined;
  if (needsTier && pays)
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
    value && !(columns[value] ?? columns.spotPrice ?? pays)
      ? value
      : needsTier
        ? "from"
        : undefined;
  if (!missing) return true;
  const headers = sheet.header ? ` Its headers are: ${rowText(sheet.header)}.` : "";
  findings.fault(
    sheet.grid.place,
    `As ${sheetKindLabel(table)}, this needs a column for "${MEANING_LABELS[missing]}".${headers}`,
  );
  return false;
}

/** Reads a slot once, or once for each tier that its cell spells out. */
function readSlot(reader: RowReader, row: GridRow, slot: Slot, names: Names): boolean {
  const { price, rate, tiers } = slot.columns;
  const column = tiers ?? price ?? rate;
  const cell = column?.hasSentences ? row.cells[column.index] : undefined;
  const spoken = typeof cell === "string" ? readTierSentence(cell) : undefined;
  if (!column || !spoken) return reader.read(row, slot, names);
  const columns = tiers
    ? { ...slot.columns, [tiers.hasPercent ? "lineDiscount" : "price"]: tiers }
    : slot.columns;
  if (tiers) reader.read(row, { ...slot, tier: "0" }, names);
  for (const { tier, value } of spoken)
    reader.read(
      { ...row, cells: row.cells.with(column.index, value) },
      { ...slot, columns, tier },
      names,
    );
  return true;
}

/** The sheet's own entries, and those that it gives other tables. */
export function readRows(
  reading: Reading,
  table: Entry["table"],
  slots: Slot[],
  session: Session,
): { own: Entry[]; asides: Entry[] } {
  const { sheet } = reading;
  const { grid, header, body } = sheet;
  const last = required(slots.at(-1));
  const sections = sectionsOf(sheet, last, session.known);
  const levels = levelsOf(sheet, last, session);
  const headed = sections?.kind ?? (levels?.isRooted ? "product" : undefined);
  const named = headed ? { ...last, names: { ...last.names, [headed]: "heading" } } : last;
  const fixed =
    body.length > 0 &&
    isComplete(reading, table, last, session) &&
    sheetNames(sheet, named, session);
  if (!fixed) return { own: [], asides: [] };
  const skipped = new Map([...(levels?.skipped ?? []), ...lapsedRows(sheet, last, session)]);
  const asides = new Asides(reading, table, slots, session);
  const terms =
    table === "offers" && !grid.literal ? new TermRows(reading, slots, session) : undefined;
  const totals: GridRow[] = [];
  const reader = new RowReader(reading, table, session);
  const names = new RowNames(sheet, last, session);
  const hasTiers = Boolean(last.columns.from ?? last.columns.upTo);
  const isNameOnly =
    table === "plants" || table === "periods" || (grid.literal && !MAIN_VALUE[table]);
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
  const summaries = new Map<string, boolean>();
  const sumsUpBids = ({ cells }: GridRow): boolean => {
    if (table !== "offers" || grid.literal || !last.columns.supplier) return false;
    const name = textOf(cells[last.columns.supplier.index]);
    return getOrAdd(summaries, name, () => {
      const isSummary =
        ESTIMATE.test(wordsOf(name)) ||
        (reading.layout === "matrix" && BID_SUMMARY.test(wordsOf(name)));
      return isSummary && session.known.count("supplier", [name], sheet.id) === 0;
    });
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
    else if (mayBeTotal && names.isTotal(row)) {
      totals.push(row);
      leaveOut(reading, row, "It is a total.");
    } else if (skipped.has(row)) {
      names.read(row);
      leaveOut(reading, row, required(skipped.get(row)));
    } else if (sumsUpBids(row)) leaveOut(reading, row, "It is an estimate, or sums up the bids.");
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
      if (levels?.parents.has(row)) own.product = levels.parents.get(row);
      if (terms?.read(row, own)) continue;
      asides.read(row, own);
      const isRead = slots.map((slot) => readSlot(reader, row, slot, own)).includes(true);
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
  checkTotals(sheet, totals, reader.entries, session);
  return {
    own: reader.entries,
    asides: [...asides.entries, ...(terms?.entriesBeside(reader.entries) ?? [])],
  };
}
