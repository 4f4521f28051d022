import { NAME_KINDS } from "#shared/case/tables.ts";
import type { NameKind } from "#shared/case/types.ts";
import { distinct } from "#shared/collections.ts";
import type { Meaning, SheetKind } from "#shared/import/meanings.ts";
import { filledIn, textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { ROWS_WEIGHED, type SheetColumn } from "../layout/columns.ts";
import { MAKER_WORDS, MAY_NOT_SELL, PACK_SIZE } from "../words/column-words.ts";
import { isPerUnit, labelIn, readHeader, tierIn } from "../words/header.ts";
import type { Evidence } from "./evidence.ts";
import { combined, median, spread, unlikeness } from "./figures.ts";
import { isPlain } from "./header-meaning.ts";
import { fileStem, nameIn } from "./labels.ts";
import type { KnownNames } from "./names.ts";
import { Placement } from "./placement.ts";
import { recogniseValues } from "./recognise-values.ts";
import { isRebate, MAIN_VALUE } from "./table-needs.ts";

/** Rivals' prices are seldom this many times apart in half the rows. */
const ODD = 1.7;
const DESCRIBES = /desc|name|bezeich|beschreib|design|libelle|omschrijving|text/;

function holdsKnown(placement: Placement, kind: NameKind, { sample }: SheetColumn): boolean {
  return placement.knows(kind, sample.map(textOf));
}

/** Of a code and a description, the one that other sheets use is the name. */
function keepOneColumn(placement: Placement, kind: NameKind): void {
  const columns = placement.having(kind);
  const value = MAIN_VALUE[placement.table];
  // "Supplier 1, Price 1, Supplier 2, Price 2" needs them all.
  const isNumbered = columns.every(({ header }) => /\b\d+$/.test(header.words));
  if (isNumbered && value && columns.length === placement.having(value).length) return;
  const matches = (column: SheetColumn): number => {
    const texts = column.sample.map(textOf);
    const needed = kind === "ingredient" ? placement.count("needed", texts) : 0;
    return 2 * needed + (holdsKnown(placement, kind, column) ? 1 : 0);
  };
  const most = columns.length > 1 ? Math.max(1, ...columns.map(matches)) : 1;
  const rank = (column: SheetColumn): number =>
    8 * (1 - matches(column) / most) +
    (kind === "supplier" && MAY_NOT_SELL.test(column.header.words) ? 6 : 0) +
    (kind === "supplier" && distinct(column.sample).length === 1 ? 5 : 0) +
    (column.holds === "nothing" ? 16 : 0) +
    (column.header.loose ? 4 : 0) +
    (DESCRIBES.test(column.header.words) ? 1 : 0);
  const ranked = columns.sort((a, b) => rank(a) - rank(b));
  placement.place(ranked.slice(1), "ignore");
  const words = ranked
    .slice(1)
    .find(({ header, holds }) => holds === "text" && DESCRIBES.test(header.words));
  if (
    words &&
    (kind === "ingredient" || kind === "product") &&
    placement.allows("description") &&
    placement.lacks("description")
  )
    placement.place([words], "description");
}

/** For each of the first rows, what it is a price of. */
function keysOf(placement: Placement, ...meanings: Meaning[]): string[] {
  const columns = meanings.flatMap((meaning) => placement.having(meaning));
  const rows = placement.block.body.slice(0, ROWS_WEIGHED);
  return rows.map(({ cells }) => columns.map(({ index }) => textOf(cells[index])).join());
}

/** The seller is what tells two prices for one item apart. A maker that does not is only the brand. */
function settleSeller(placement: Placement): void {
  const { block } = placement;
  const keys = keysOf(
    placement,
    "ingredient",
    "plant",
    "period",
    placement.lacks("from") ? "upTo" : "from",
    "spot",
    "validFrom",
    "validUntil",
  );
  const partsPrices = ({ index }: SheetColumn): boolean =>
    new Set(keys.map((key, row) => `${key} ${textOf(block.body[row]?.cells[index])}`)).size >
    new Set(keys).size;
  const [seller] = placement.having("supplier");
  if (!seller) {
    const isFilled = ({ sample }: SheetColumn): boolean => sample.length >= keys.length;
    const isList = placement.having("price").length === 1 && !placement.lacks("ingredient");
    if (isList)
      placement.doubt(placement.unplaced("text").filter(isFilled).find(partsPrices), "supplier");
    return;
  }
  if (
    !MAKER_WORDS.test(seller.header.words) ||
    partsPrices(seller) ||
    holdsKnown(placement, "supplier", seller)
  )
    return;
  const { sheet = "", file } = block.grid.place;
  const isRivalled = placement
    .having("ingredient")
    .some(({ sample }) => placement.count("priced", sample.map(textOf)) > 0);
  const isNamed = [sheet, fileStem(file)]
    .map((label) => nameIn(label, "supplier"))
    .some(
      (name) =>
        (isRivalled ? /\p{L}{3}/u : /^\p{Lu}\p{L}{2}/u).test(name) && !readHeader(name).concept,
    );
  if (isNamed || block.titles.some((row) => readHeader(filledIn(row)[0]).concept === "supplier"))
    placement.place([seller], "ignore");
}

/** Nothing but its header makes a column a bidder if its figures do not follow the others'. */
function doubtOddBidders(placement: Placement): void {
  const bidders = placement.having("acrossSupplier");
  const middle = combined(bidders, median);
  const limit = bidders.length > 2 ? ODD : ODD * ODD;
  for (const column of bidders) {
    const others =
      bidders.length > 4
        ? middle
        : combined(
            bidders.filter((other) => other !== column),
            median,
          );
    const isVouchedFor =
      column.concept ?? (column.hasMoney || placement.knows("supplier", [labelIn(column.header)]));
    if (!isVouchedFor && unlikeness(column.figures, others) > limit) placement.doubted.push(column);
  }
}

/** A count that brings rival prices together is what each price is for. One that parts them is a lot. */
function settlePacks(placement: Placement): void {
  const [price, another] = placement.having("price");
  if (!price || another || !placement.lacks("per")) return;
  const keys = keysOf(placement, "ingredient");
  const counts = placement.columns
    .filter(({ index, concept, header, holds }) => {
      const isUnused =
        placement.meanings[index] === "ignore" && (!concept || PACK_SIZE.test(header.words));
      return holds === "numbers" && (isUnused || placement.meanings[index] === "multiple");
    })
    .filter(({ figures }) => figures.every((figure) => (figure ?? 0) % 1 === 0));
  for (const count of counts) {
    const divided = price.figures.map(
      (figure, row) => figure && figure / (count.figures[row] || 1),
    );
    const [before, after] = [spread(price.figures, keys), spread(divided, keys)];
    const isPack = PACK_SIZE.test(count.header.words) && placement.lacks("multiple");
    const isUnitPrice = isPerUnit(price.header) || /unit|each/.test(price.header.words);
    const mayBePerPack =
      !isUnitPrice &&
      after <= before + 1 &&
      /pack|vpe|gebinde|condition|colis/.test(count.header.words);
    if (mayBePerPack && count.concept === "multiple" && after >= before / 3)
      placement.doubted.push(count);
    if (before > 1 && after < before / 3) return placement.doubt(count, "per");
    if (isPack && (after > before + 1 || isUnitPrice) && isPlain(count))
      placement.place([count], "multiple");
  }
}

function guessThreshold(placement: Placement): void {
  const numbers = placement.unplaced("numbers", "ranges");
  if (
    placement.lacks("from") &&
    placement.lacks("upTo") &&
    !numbers.some(({ header }) => tierIn(header)) &&
    numbers.length + placement.having("rate").length > 1
  )
    placement.doubt(
      numbers.find(({ hasPercent }) => !hasPercent),
      "from",
    );
}

/** Gives each column its meaning in `table`: by its header, then by its contents. */
export function recogniseColumns(
  block: Block,
  table: SheetKind,
  evidence: Evidence,
  known: KnownNames,
): Pick<Placement, "meanings" | "guessed" | "doubted"> {
  const placement = new Placement(block, table, evidence, known);
  for (const kind of NAME_KINDS) keepOneColumn(placement, kind);
  for (const kind of NAME_KINDS)
    if (
      placement.allows(kind) &&
      placement.lacks(kind) &&
      !(table === "stock" && kind === "product") &&
      !(kind === "supplier" && placement.bidders.length > 0)
    )
      placement.guess(
        placement.unplaced("text").find((column) => holdsKnown(placement, kind, column)),
        kind,
      );
  if (table === "discounts") guessThreshold(placement);
  const value = MAIN_VALUE[table];
  const isPaidOtherwise =
    isRebate(table) && !(placement.lacks("perUnit") && placement.lacks("amount"));
  if (value && !isPaidOtherwise) recogniseValues(placement, value);
  if (table === "offers" && !block.grid.literal) {
    settleSeller(placement);
    settlePacks(placement);
    doubtOddBidders(placement);
    placement.doubted.push(...placement.having("demand").filter(({ header }) => !header.concept));
  }
  return placement;
}
