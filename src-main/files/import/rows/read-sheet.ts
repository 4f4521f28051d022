import { groupBy, sum, tidy } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { filledIn, isNumeric } from "../grids/grid.ts";
import { rowKey } from "../keys.ts";
import { overWholePeriod } from "./demand-totals.ts";
import { settleDoubtfulHeaders } from "./doubtful-headers.ts";
import { readRows } from "./read-rows.ts";
import { leaveOut, placeOf, type Entry, type Reading, type Session } from "./reading.ts";
import { reportColumns, reportHeaders } from "./report-columns.ts";
import { slotsOf } from "./slots.ts";
import { resolveTiers } from "./tiers.ts";
import { ofOneYear } from "./years.ts";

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
  if (!settleDoubtfulHeaders(sheet, findings)) return [];
  reportColumns(sheet, table, findings);
  const { layout, slots } = slotsOf(sheet, session);
  reading.layout = layout;
  if (!slots) return [];
  if (layout === "matrix") reportHeaders(sheet, slots, session);
  const rows = ofOneYear(reading, readRows(reading, table, slots, session), findings);
  const entries = resolveTiers(rows, findings);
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
  return table === "demand" ? overWholePeriod(sheet, kept, findings) : kept;
}
