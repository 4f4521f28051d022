import { TABLES } from "#shared/case/tables.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { groupBy, required } from "#shared/collections.ts";
import { describePlace } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { generalOfferKey, KEYS, offerKey, rowKey } from "../keys.ts";
import { leaveOut, placeOf, type Entry } from "../rows/reading.ts";
import { MINIMUM } from "../words/column-words.ts";

const NAMES = KEYS.offers;
/** All that an offer says besides its names and its price. */
const TERMS = TABLES.offers.columns.flatMap(({ key }) =>
  NAMES.includes(key) || key === "price" ? [] : key,
);
/** The tables that have one row for each key. */
const SINGLE = new Set<string>(["offers", "suppliers", "items"]);

function only(cells: DraftRow, keys: string[]): DraftRow {
  return Object.fromEntries(
    keys.flatMap((key) => (cells[key] === undefined ? [] : [[key, cells[key]]])),
  );
}

/** A price list with tiers holds offers and price breaks. The lowest tier is the offer's price. */
function splitTiers(entries: Entry[], existing: DraftRow[], findings: Findings): Entry[] {
  const isTier = ({ table, tier, cells }: Entry): boolean =>
    tier !== undefined &&
    cells.price !== undefined &&
    (table === "offers" || table === "priceBreaks");
  const tiers = entries.filter(isTier);
  if (tiers.length === 0) return entries;
  const flat = entries
    .filter((entry) => entry.table === "offers" && !isTier(entry))
    .map(({ cells }) => cells);
  const priced = new Set(
    [...flat, ...existing].flatMap((row) =>
      row.price === undefined ? [] : [offerKey(row), generalOfferKey(row)],
    ),
  );
  const offers = new Set<Entry>();
  for (const [key, group] of groupBy(tiers, ({ cells }) => offerKey(cells))) {
    const first = group.reduce((least, next) =>
      Number(next.cells.from) < Number(least.cells.from) ? next : least,
    );
    const isPriced = priced.has(key) || priced.has(generalOfferKey(first.cells));
    const isFromStart = Number(first.cells.from) <= required(first.tier).factor;
    if (isPriced && (first.table === "priceBreaks" || !isFromStart)) continue;
    if (first.reading.sheet.grid.literal) continue;
    for (const entry of group) if (entry.cells.from === first.cells.from) offers.add(entry);
    if (isFromStart || Number(first.cells.from) <= Number(first.cells.minOrder)) continue;
    const answer = findings.ask({
      id: `first-tier:${first.reading.sheet.id}`,
      place: placeOf(first, "from"),
      message: `${first.cells.supplier}'s lowest price for ${first.cells.ingredient} starts at ${first.cells.from}, and none is given below that. What holds for every such offer?`,
      options: [
        ["extend", "The first price holds from the first unit"],
        ["minimum", "Less cannot be ordered"],
      ],
      unattended: MINIMUM.test(first.slot.columns.from?.header.words ?? "") ? "minimum" : undefined,
    });
    if (answer === "minimum") for (const { cells } of group) cells.minOrder = first.cells.from;
  }
  return entries.flatMap((entry): Entry[] => {
    if (!isTier(entry)) return [entry];
    const terms = only(entry.cells, TERMS);
    if (offers.has(entry))
      return [
        {
          ...entry,
          table: "offers",
          cells: { ...only(entry.cells, [...NAMES, "price"]), ...terms },
        },
      ];
    const priceBreak: Entry = {
      ...entry,
      table: "priceBreaks",
      cells: only(entry.cells, [...NAMES, "from", "price", "kind"]),
    };
    if (Object.keys(terms).length === 0) return [priceBreak];
    return [
      priceBreak,
      { ...entry, table: "offers", cells: { ...only(entry.cells, NAMES), ...terms } },
    ];
  });
}

function absorb(first: Entry, next: Entry, findings: Findings): void {
  const table = next.table as TableName;
  const { supplier, ingredient } = next.cells;
  let isNew = false;
  for (const { key, label, type, added } of TABLES[table].columns) {
    const [kept, given] = [first.cells[key], next.cells[key]];
    if (
      given === undefined ||
      kept === given ||
      (next.isAside && table === "items" && kept !== undefined)
    )
      continue;
    isNew = true;
    const things =
      type === "number" && table === "offers" && key !== "freight"
        ? label.replace(/y$/, "ie").toLowerCase() + "s"
        : `entries under ${label}`;
    const answer =
      kept === undefined
        ? "later"
        : findings.ask({
            id: `repeat:${next.reading.sheet.id}:${next.isAside ? `${supplier}:${key}` : `${next.row.number}:${placeOf(next, key).cell}`}`,
            place: placeOf(next, key),
            message: `${supplier ?? ingredient} has two ${things}${table === "offers" ? ` for ${ingredient}` : ""}: ${given} here, and ${kept} in ${describePlace(placeOf(first, key))}. Which one counts?`,
            options: [
              ["earlier", String(kept)],
              ["later", String(given)],
            ],
            // A script has never been stopped by the terms that came later.
            unattended: added ? "earlier" : undefined,
          });
    if (answer === "later") first.cells[key] = given;
  }
  if (!isNew && !next.tier && !next.isAside)
    leaveOut(
      next.reading,
      next.row,
      `It repeats ${table === "offers" ? "the offer in " : ""}row ${first.row.number}.`,
    );
}

/** A price list's tiers become price breaks. */
export function settleOffers(entries: Entry[], existing: DraftRow[], findings: Findings): Entry[] {
  const split = splitTiers(entries, existing, findings);
  for (const entry of split)
    if (entry.table === "offers" && ("from" in entry.cells || "kind" in entry.cells))
      entry.cells = only(entry.cells, [...NAMES, "price", ...TERMS]);
  return split;
}

/** One entry for each offer, supplier and item, with all that its rows say. */
export function settleRepeats(entries: Entry[], findings: Findings): Entry[] {
  const firsts = new Map<string, Entry>();
  return entries.filter((entry) => {
    if (!SINGLE.has(entry.table)) return true;
    const key = entry.table[0] + rowKey(entry.table as TableName, entry.cells);
    const first = firsts.get(key);
    if (first) absorb(first, entry, findings);
    else firsts.set(key, entry);
    return !first;
  });
}
