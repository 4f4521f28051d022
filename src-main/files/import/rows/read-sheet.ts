import { quoted } from "../../../../src-shared/case/check-cells.ts";
import { groupBy, sum, tidy } from "../../../../src-shared/collections.ts";
import { listOf } from "../../../../src-shared/format.ts";
import { MEANING_LABELS, sheetKindLabel } from "../../../../src-shared/import/meanings.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { countedOnce } from "./demand-totals.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, filledIn, isNumeric } from "../grids/grid.ts";
import { rowKey } from "../outcome/keys.ts";
import { readRows } from "./read-rows.ts";
import { leaveOut, placeOf, type Entry, type Reading, type Session } from "./reading.ts";
import { slotsOf } from "./slots.ts";
import { resolveTiers } from "./tiers.ts";
import type { Understood } from "../recognise/understand.ts";

const nameOf = ({ header, letter }: SheetColumn): string =>
  header.text ? quoted(header.text) : `column ${letter}`;

/** Says which columns were guessed or passed over, and asks where that would change the terms. */
function reportColumns(sheet: Understood, table: Entry["table"], findings: Findings): void {
  const { grid, header, meanings, columns, guessed, corrected } = sheet;
  for (const column of guessed)
    findings.note(
      grid.place,
      `By its contents, ${nameOf(column)} was read as "${MEANING_LABELS[meanings[column.index] ?? "ignore"]}".`,
    );
  const unused = columns.filter(
    ({ index, holds, letter }) =>
      meanings[index] === "ignore" && holds !== "nothing" && !corrected.has(letter),
  );
  if (unused.length > 0)
    findings.note(grid.place, `Not imported: ${listOf(unused.map(nameOf), 12)}.`);
  const terms: Partial<Record<Entry["table"], string[]>> = {
    offers: ["rate", "fixedCost"],
    discounts: ["item", "product", "ingredient"],
  };
  for (const column of unused.filter(({ concept }) => terms[table]?.includes(concept ?? "")))
    if (
      column.concept !== "rate" ||
      /disc|rebat|rabat|remise|korting|scont|descu/.test(column.header.words)
    )
      findings.ask({
        id: `unused:${sheet.id}:${column.letter}`,
        place: cellPlace(grid, header?.number ?? 1, column.index),
        message: `${sheetKindLabel(table)} have no place for ${nameOf(column)}: discounts and fixed costs hold for all that a supplier sells. Correct the file, or confirm:`,
        options: [["ignore", "Import without this column"]],
      });
}

/** Recipes written in parts per hundred, under a header that does not say so. */
function rescaleRecipes(entries: Entry[], findings: Findings): void {
  const [first] = entries;
  if (!first || first.reading.sheet.grid.literal) return;
  const totals = [...groupBy(entries, ({ cells }) => rowKey("recipes", cells)).values()].map(
    (parts) => sum(parts, ({ cells }) => Number(cells.amount)),
  );
  const whole = [100, 1000].find((size) =>
    totals.every((total) => Math.abs(total / size - 1) < 0.1),
  );
  if (!whole) return;
  const answer = findings.ask({
    id: `parts:${first.reading.sheet.id}`,
    place: placeOf(first),
    message: `Each recipe adds up to about ${whole}. What are the amounts for?`,
    options: [
      ["batch", `${whole} units of product`],
      ["unit", "One unit of product"],
    ],
  });
  if (answer === "batch")
    for (const { cells } of entries) cells.amount = tidy(Number(cells.amount) / whole);
}

export function readSheet(reading: Reading, table: Entry["table"], session: Session): Entry[] {
  const { sheet } = reading;
  const { findings } = session;
  for (const title of sheet.titles) {
    const figures = filledIn(title).filter(isNumeric).length;
    leaveOut(reading, title, figures > 0 ? "It stands above the header." : "It is a title.");
  }
  reportColumns(sheet, table, findings);
  const { layout, slots } = slotsOf(sheet, findings);
  reading.layout = layout;
  if (!slots) return [];
  const entries = resolveTiers(readRows(reading, table, slots, session), findings);
  if (table === "discounts") for (const { cells, tier } of entries) if (!tier) cells.from = 0;
  if (table === "recipes") rescaleRecipes(entries, findings);
  // In a matrix, 0 stands where a list would have no row.
  const kept =
    table === "recipes" && layout === "matrix"
      ? entries.filter(({ cells }) => cells.amount !== 0)
      : entries;
  if (table === "offers" && layout === "matrix") {
    const free = kept.find(({ cells }) => cells.price === 0);
    const answer =
      free &&
      findings.ask({
        id: `zero:${sheet.id}`,
        place: placeOf(free),
        message: "What does a price of 0 mean in this matrix?",
        options: [
          ["none", "Not offered"],
          ["free", "Free of charge"],
        ],
      });
    if (answer === "none") return kept.filter(({ cells }) => cells.price !== 0);
  }
  return table === "demand" ? countedOnce(sheet, kept, findings) : kept;
}
