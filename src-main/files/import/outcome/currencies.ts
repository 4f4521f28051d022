// A supplier's figures stay in its own currency where it has just one. All others become the case's.
import { holdsMoney, QUOTED_TABLES } from "#shared/case/currency.ts";
import type { DraftCase } from "#shared/case/types.ts";
import { getOrAdd, tidy } from "#shared/collections.ts";
import { currencyOf } from "#shared/import/marks.ts";
import { columnsFor } from "#shared/import/meanings.ts";
import type { Entry, Session } from "../rows/reading.ts";

const quotedIn = ({ currencies }: Entry): string | undefined =>
  currencies?.price ?? currencies?.spotPrice;

function asideOf(source: Entry, table: Entry["table"], cells: Entry["cells"]): Entry {
  return { ...source, table, cells, tier: undefined, currencies: undefined, isAside: true };
}

/** For each supplier that is new to the case, an offer of its, if all its prices are in one currency. */
function uniformQuotes(entries: Entry[], base: DraftCase): Map<unknown, Entry | null> {
  const quotes = new Map<unknown, Entry | null>(
    base.offers.map(({ supplier }) => [supplier, null]),
  );
  for (const entry of entries) {
    if (entry.table !== "offers") continue;
    const first = getOrAdd(quotes, entry.cells.supplier, () => entry);
    if (first && quotedIn(first) !== quotedIn(entry)) quotes.set(entry.cells.supplier, null);
  }
  return quotes;
}

/** A script that gives a rate has always had its figures converted. */
function keeps(currency: string, source: Entry, { conversions, findings }: Session): boolean {
  if (conversions.rates.has(currency)) return true;
  conversions.rateOf(currency);
  if (findings.given(`currency:${currency}`) === undefined) return false;
  const answer = findings.ask({
    id: `keep-currency:${currency}`,
    place: source.reading.sheet.grid.place,
    message: `What becomes of the prices in ${currency}?`,
    options: [
      ["keep", `They stay in ${currency}, so that the rate can change`],
      ["convert", "They are converted once"],
    ],
    assume: findings.isAttended ? "keep" : "convert",
  });
  return answer === "keep";
}

export function settleCurrencies(entries: Entry[], base: DraftCase, session: Session): Entry[] {
  const { conversions, stated } = session;
  const own = new Map<unknown, string>();
  for (const { supplier, currency } of base.suppliers)
    if (currency) own.set(supplier, String(currency));
  const written = [
    ...conversions.seen.keys(),
    ...own.values(),
    stated.currency ?? conversions.currency,
  ];
  const added: Entry[] = [];
  const declare = (currency: string, source: Entry): void => {
    if (conversions.isOwn(currency) || conversions.rates.has(currency)) return;
    const rate = conversions.rateOf(currency);
    added.push(asideOf(source, "currencies", { currency, rate }));
    conversions.rates.set(currency, rate);
  };
  for (const entry of entries) {
    const { supplier, currency } = entry.cells;
    if (entry.table !== "suppliers" || currency === undefined) continue;
    const isPlain =
      conversions.isOwn(String(currency)) &&
      !own.has(supplier) &&
      !entry.reading.sheet.grid.literal;
    if (isPlain) delete entry.cells.currency;
    else {
      own.set(supplier, String(currency));
      declare(String(currency), entry);
    }
  }
  if (written.every((currency) => conversions.isOwn(currency))) return entries;
  for (const [supplier, entry] of uniformQuotes(entries, base)) {
    const currency = entry && quotedIn(entry);
    if (
      !entry ||
      !currency ||
      own.has(supplier) ||
      conversions.isOwn(currency) ||
      !keeps(currency, entry, session)
    )
      continue;
    own.set(supplier, currency);
    declare(currency, entry);
    added.push(asideOf(entry, "suppliers", { supplier: entry.cells.supplier, currency }));
  }
  const usual = stated.currency && (currencyOf(stated.currency) ?? stated.currency);
  for (const { table, cells, currencies } of entries) {
    const target = QUOTED_TABLES.some((each) => each === table)
      ? own.get(cells.supplier)
      : undefined;
    for (const column of columnsFor(table === "discounts" ? "deals" : table)) {
      const { key } = column;
      const isMoney =
        holdsMoney(column, cells) ||
        currencies?.[key] ||
        (table === "rules" && cells.measure === "volume" && column.type === "number");
      const source = currencies?.[key] ?? target ?? usual;
      if (cells[key] === undefined || !isMoney || source === target) continue;
      const factor = conversions.rateOf(source) / conversions.rateOf(target);
      if (factor !== 1) cells[key] = tidy(Number(cells[key]) * factor);
    }
  }
  return entries.concat(added);
}
