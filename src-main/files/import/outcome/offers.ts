import type { DraftRow } from "#shared/case/types.ts";
import { groupBy, required } from "#shared/collections.ts";
import { describePlace } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { offerKey } from "../keys.ts";
import { leaveOut, placeOf, type Entry } from "../rows/reading.ts";

const VALUES = {
  price: "prices",
  spotPrice: "spot prices",
  capacity: "capacities",
  freight: "freight costs",
};

function only(cells: DraftRow, keys: string[]): DraftRow {
  return Object.fromEntries(
    keys.flatMap((key) => (cells[key] === undefined ? [] : [[key, cells[key]]])),
  );
}

const NAMES = ["supplier", "ingredient", "plant"];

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
      row.price === undefined ? [] : [offerKey(row), offerKey({ ...row, plant: undefined })],
    ),
  );
  const offers = new Set<Entry>();
  for (const [key, group] of groupBy(tiers, ({ cells }) => offerKey(cells))) {
    const first = group.reduce((least, next) =>
      Number(next.cells.from) < Number(least.cells.from) ? next : least,
    );
    const isPriced = priced.has(key) || priced.has(offerKey({ ...first.cells, plant: undefined }));
    const isFromStart = Number(first.cells.from) <= required(first.tier).factor;
    if (isPriced && (first.table === "priceBreaks" || !isFromStart)) continue;
    if (first.reading.sheet.grid.literal) continue;
    for (const entry of group) if (entry.cells.from === first.cells.from) offers.add(entry);
    if (!isFromStart)
      findings.ask({
        id: `first-tier:${first.reading.sheet.id}`,
        place: placeOf(first, "from"),
        message: `${first.cells.supplier}'s lowest price for ${first.cells.ingredient} starts at ${first.cells.from}, and none is given below that. Add one, or confirm for every such offer:`,
        options: [["extend", "The first price holds from the first unit"]],
      });
  }
  return entries.flatMap((entry): Entry[] => {
    if (!isTier(entry)) return [entry];
    const terms = only(entry.cells, ["spotPrice", "capacity", "freight"]);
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
  let isNew = false;
  for (const [key, plural] of Object.entries(VALUES)) {
    const [kept, given] = [first.cells[key], next.cells[key]];
    if (given === undefined || kept === given) continue;
    isNew = true;
    const answer =
      kept === undefined
        ? "later"
        : findings.ask({
            id: `repeat:${next.reading.sheet.id}:${next.row.number}:${placeOf(next, key).cell}`,
            place: placeOf(next, key),
            message: `${next.cells.supplier} has two ${plural} for ${next.cells.ingredient}: ${given} here, and ${kept} in ${describePlace(placeOf(first, key))}. Which one counts?`,
            options: [
              ["earlier", String(kept)],
              ["later", String(given)],
            ],
          });
    if (answer === "later") first.cells[key] = given;
  }
  if (!isNew && !next.tier)
    leaveOut(next.reading, next.row, `It repeats the offer in row ${first.row.number}.`);
}

/** One entry for each offer, and its tiers as price breaks. */
export function settleOffers(entries: Entry[], existing: DraftRow[], findings: Findings): Entry[] {
  const firsts = new Map<string, Entry>();
  return splitTiers(entries, existing, findings).filter((entry) => {
    if (entry.table !== "offers") return true;
    if ("from" in entry.cells || "kind" in entry.cells)
      entry.cells = only(entry.cells, [...NAMES, ...Object.keys(VALUES)]);
    const key = offerKey(entry.cells);
    const first = firsts.get(key);
    if (first) absorb(first, entry, findings);
    else firsts.set(key, entry);
    return !first;
  });
}
