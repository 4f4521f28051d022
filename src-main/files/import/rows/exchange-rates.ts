import { quoted } from "#shared/case/check-cells.ts";
import { tidy } from "#shared/collections.ts";
import { currencyOf } from "#shared/import/marks.ts";
import type { Findings } from "../findings.ts";
import type { Header } from "../words/header.ts";
import { leaveOut, placeOf, type Entry, type Session } from "./reading.ts";

const MOST_SHOWN_RATES = 6;
/** The word after "per" or "1", or before an equals sign. */
const DIVISOR =
  /(?<=\b(?:(?:per|pro|par|por)(?: 1[\d.,]*)?|1) ?)(?:\p{L}*\p{Sc}|\p{L}+)|\p{L}+(?= ?=)/giu;
const AFTER_A_SLASH = /(?<=\/ ?)(?:\p{L}*\p{Sc}|\p{L}+)/gu;
/** Yen and forints are often quoted by the hundred. */
const BATCH = /\b(?:per|pro|par|por|je) ?(100|1[.,]?000)\b/i;

/** "Per EUR" and "1 EUR =" say how much of the other currency the case's buys. "EUR per FCY" does not. */
function isInverse(first: Entry, { text, currency }: Header, findings: Findings): boolean {
  if (currency === undefined) return false;
  const namesIt = (pattern: RegExp): boolean =>
    [...(text.match(pattern) ?? [])].some((word) => word === currency || currencyOf(word));
  if (namesIt(DIVISOR)) return true;
  if (!namesIt(AFTER_A_SLASH)) return false;
  const { currency: other, rate } = first.cells;
  const answer = findings.ask({
    id: `rate-order:${first.reading.sheet.id}`,
    place: placeOf(first, "rate"),
    message: `A header like ${quoted(text)} is used both ways round. Which is meant?`,
    options: [
      ["direct", `1 ${other} is ${rate} ${currency}`],
      ["inverse", `1 ${currency} is ${rate} ${other}`],
    ],
  });
  return answer === "inverse";
}

/** Tells the conversions what a table of exchange rates says, and gives its rows in the case's currency. */
export function settleRates(
  entries: Entry[],
  { conversions, findings, stated, checks }: Session,
): Entry[] {
  const header = entries[0]?.slot.columns.rate?.header;
  const { grid } = entries[0]?.reading.sheet ?? {};
  const written = grid?.literal ? [] : entries;
  const telling = written.find(({ cells }) => cells.rate !== 1);
  const inverts = telling && header && isInverse(telling, header, findings);
  const batch = Number(BATCH.exec(header?.text ?? "")?.[1]?.replace(/\D/, "") ?? 1);
  for (const { cells } of written) {
    cells.currency = currencyOf(String(cells.currency), conversions.currency) ?? cells.currency;
    if (cells.rate && (inverts || batch > 1))
      cells.rate = tidy((Number(cells.rate) / batch) ** (inverts ? -1 : 1));
    const given = Number(findings.given(`currency:${cells.currency}`));
    if (given > 0) cells.rate = given;
  }
  const atPar = grid?.literal
    ? undefined
    : entries.find(({ cells }) => cells.rate === 1)?.cells.currency;
  const named = header?.currency ?? stated.currency ?? (atPar as string | undefined);
  const against = named && grid ? conversions.currencyOf(named, () => grid.place) : undefined;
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
