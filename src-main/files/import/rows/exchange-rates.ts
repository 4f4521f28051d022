import { tidy } from "#shared/collections.ts";
import { currencyOf } from "#shared/import/marks.ts";
import type { Header } from "../words/header.ts";
import { leaveOut, type Entry, type Session } from "./reading.ts";

const MOST_SHOWN_RATES = 6;
/** The word after "per", "1" or a slash, or before an equals sign. */
const DIVISOR = /(?<=\b(?:per|pro|par|por|1) ?|\/ ?)(?:\p{L}*\p{Sc}|\p{L}+)|\p{L}+(?= ?=)/giu;

/** "Per EUR" and "1 EUR =" say how much of the other currency the case's buys. "EUR per FCY" does not. */
function isInverse({ text, currency }: Header): boolean {
  const words: string[] = text.match(DIVISOR) ?? [];
  return currency !== undefined && words.some((word) => word === currency || currencyOf(word));
}

/** Tells the conversions what a table of exchange rates says, and gives its rows in the case's currency. */
export function settleRates(
  entries: Entry[],
  { conversions, findings, stated, checks }: Session,
): Entry[] {
  const header = entries[0]?.slot.columns.rate?.header;
  const { grid } = entries[0]?.reading.sheet ?? {};
  for (const { cells } of grid?.literal ? [] : entries) {
    cells.currency = currencyOf(String(cells.currency), conversions.currency) ?? cells.currency;
    if (header && isInverse(header) && cells.rate)
      cells.rate = tidy(1 / Number(cells.rate));
    const given = Number(findings.given(`currency:${cells.currency}`));
    if (given > 0) cells.rate = given;
  }
  const atPar = grid?.literal
    ? undefined
    : entries.find(({ cells }) => cells.rate === 1)?.cells.currency;
  const written = header?.currency ?? stated.currency ?? (atPar as string | undefined);
  const against = written && grid ? conversions.currencyOf(written, () => grid.place) : undefined;
  const own = entries.find(({ cells }) => conversions.isOwn(String(cells.currency)))?.cells.rate;
  const isForeign = against !== undefined && !conversions.isOwn(against);
  const factor = isForeign && own ? 1 / Number(own) : conversions.rateOf(against);
  if (isForeign) conversions.rates.set(against, factor);
  return entries.filter((entry) => {
    const { cells } = entry;
    if (factor !== 1) cells.rate = tidy(Number(cells.rate) * factor);
    if (conversions.isOwn(String(cells.currency)) && cells.rate === 1 && !grid?.literal) {
      leaveOut(entry.reading, entry.row, "It is the case's own currency.");
      return false;
    }
    conversions.rates.set(String(cells.currency), Number(cells.rate));
    const message = `1 ${cells.currency} is ${cells.rate} ${conversions.currency || "in the case's currency"}.`;
    if (entries.length <= MOST_SHOWN_RATES) checks.push({ place: null, message, isOdd: false });
    return true;
  });
}
