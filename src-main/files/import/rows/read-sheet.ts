import { groupBy, sum, tidy } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { filledIn, isNumeric, rowText } from "../grids/grid.ts";
import { rowKey } from "../keys.ts";
import { figureIn } from "../layout/columns.ts";
import { BATCH_SIZE } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { labelsOf } from "../recognise/labels.ts";
import { isRebate } from "../recognise/table-needs.ts";
import { accountForColumns } from "./account-columns.ts";
import { withoutTotal } from "./asides.ts";
import { overWholePeriod } from "./demand-totals.ts";
import { settleDoubtfulHeaders } from "./doubtful-headers.ts";
import { settleRates } from "./exchange-rates.ts";
import { readRows } from "./read-rows.ts";
import { leaveOut, placeOf, type Entry, type Reading, type Session } from "./reading.ts";
import { reportHeaders } from "./report-headers.ts";
import { slotsOf } from "./slots.ts";
import { resolveTiers } from "./tiers.ts";
import { ofOneYear } from "./years.ts";

/** Recipes written for a batch or in parts per hundred, under a header that does not say so. */
function rescaleRecipes(entries: Entry[], findings: Findings): void {
  const [first] = entries;
  if (!first || first.reading.sheet.grid.literal) return;
  const totals = [...groupBy(entries, ({ cells }) => rowKey("recipes", cells)).values()].map(
    (parts) => sum(parts, ({ cells }) => Number(cells.amount)),
  );
  const { sheet } = first.reading;
  const title = sheet.meanings.includes("per")
    ? undefined
    : sheet.titles.map(rowText).find((text) => BATCH_SIZE.test(wordsOf(text)));
  const written = /\d[\d.,]*/.exec(title?.slice(title.search(/[:|]/) + 1) ?? "")?.[0];
  // "1.000" is one or a thousand, so the question must be put.
  const isInDoubt = /^1[.,]000$/.test(written ?? "") && figureIn(written, sheet.grid) === 1;
  const stated = isInDoubt ? 1000 : figureIn(written, sheet.grid);
  const whole =
    stated || [100, 1000].find((size) => totals.every((total) => Math.abs(total / size - 1) < 0.1));
  if (!whole || whole === 1) return;
  const answer = findings.ask({
    id: `parts:${first.reading.sheet.id}`,
    place: placeOf(first),
    message: `${stated ? "The title gives a batch of" : "Each recipe adds up to about"} ${whole}. What are the amounts for?`,
    options: [
      ["batch", `${whole} units of product`],
      ["unit", "One unit of product"],
    ],
    assume: whole === 100 && labelsOf(sheet).join().includes("%") ? "batch" : undefined,
    unattended: stated && !isInDoubt ? "batch" : undefined,
  });
  if (answer === "batch")
    for (const { cells } of entries) cells.amount = tidy(Number(cells.amount) / whole);
}

/** In a matrix, 0 mostly stands for no bid. In a list it is a price, but seldom a meant one. */
function settleZeros({ sheet, layout }: Reading, entries: Entry[], findings: Findings): Entry[] {
  const free = entries.find(({ cells }) => cells.price === 0);
  if (!free || sheet.grid.literal) return entries;
  const answer = findings.ask({
    id: `zero:${sheet.id}`,
    place: placeOf(free),
    message: `${free.cells.supplier}'s price for ${free.cells.ingredient} is 0. What does a price of 0 mean in this ${layout === "matrix" ? "matrix" : "list"}?`,
    options: [
      ["none", "Not offered"],
      ["free", "Free of charge"],
    ],
    unattended: layout === "matrix" ? undefined : "free",
  });
  if (answer !== "none") return entries;
  return entries.filter(({ cells }) => {
    if (cells.price !== 0) return true;
    delete cells.price;
    return Boolean(cells.spotPrice);
  });
}

function withScrap({ cells }: Entry): void {
  if (cells.scrap) cells.amount = tidy(Number(cells.amount) * (1 + Number(cells.scrap)));
  delete cells.scrap;
}

export function readSheet(reading: Reading, table: Entry["table"], session: Session): Entry[] {
  const { sheet } = reading;
  const { findings } = session;
  for (const title of sheet.titles) {
    const figures = filledIn(title).filter(isNumeric).length;
    leaveOut(reading, title, figures > 0 ? "It stands above the header." : "It is a title.");
  }
  if (!settleDoubtfulHeaders(sheet, findings)) return [];
  accountForColumns(sheet, table, session);
  const { layout, slots } = slotsOf(sheet, session);
  reading.layout = layout;
  if (!slots) return [];
  if (layout === "matrix") reportHeaders(sheet, slots, session);
  const { own, asides } = readRows(reading, table, slots, session);
  const rows = ofOneYear(reading, own, findings);
  let entries = resolveTiers(rows, findings);
  if (isRebate(table)) for (const { cells, tier } of entries) if (!tier) cells.from = 0;
  if (table === "recipes") rescaleRecipes(entries, findings);
  if (sheet.meanings.includes("scrap")) entries.forEach(withScrap);
  if (sheet.meanings.includes("total")) for (const entry of entries) withoutTotal(entry);
  // In a matrix, 0 stands where a list would have no row.
  if (table === "recipes" && layout === "matrix")
    entries = entries.filter(({ cells }) => cells.amount !== 0);
  if (table === "offers") entries = settleZeros(reading, entries, findings);
  if (table === "currencies") entries = settleRates(entries, session);
  if (sheet.meanings.includes("acrossPeriod")) entries = overWholePeriod(sheet, entries, session);
  if (rows.length === own.length) return entries.concat(asides);
  const kept = new Set(rows.map(({ row }) => row));
  return entries.concat(asides.filter(({ row }) => kept.has(row)));
}
