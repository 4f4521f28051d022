// What a buyer would look at before trusting an import. None of it stops one.
import { quoted } from "#shared/case/check-cells.ts";
import type { DraftCase, DraftRow } from "#shared/case/types.ts";
import { distinct, getOrAdd, groupBy } from "#shared/collections.ts";
import { countOf, listOf } from "#shared/format.ts";
import type { OutcomeCheck } from "#shared/import/preview.ts";
import { median } from "../recognise/figures.ts";
import { neededIn } from "../recognise/names.ts";
import { placeOf, type Entry } from "../rows/reading.ts";

const MOST_NAMED = 8;
const MOST_PRICES = 10;
/** A price this many times its rivals' is more often a slip of unit or decimal than a bid. */
const FAR = 3;

const shown = (figure: number): string =>
  figure.toLocaleString("en", { maximumSignificantDigits: 4 });

function oddPrices(draft: DraftCase, offers: Entry[], needed: Set<string>): OutcomeCheck[] {
  const rates = new Map(draft.currencies.map(({ currency, rate }) => [currency, Number(rate)]));
  const ownRates = new Map(
    draft.suppliers.map(({ supplier, currency }) => [supplier, rates.get(currency) ?? 1]),
  );
  const priceOf = (row: DraftRow): number =>
    Number(row.price ?? row.spotPrice) * (ownRates.get(row.supplier) ?? 1);
  const isWeighed = ({ ingredient }: DraftRow): boolean =>
    needed.size === 0 || needed.has(String(ingredient));
  const rivals = groupBy(draft.offers.filter(isWeighed), ({ ingredient }) => ingredient);
  const middles = new Map<unknown, number>();
  const named = new Set<unknown>();
  const checks: OutcomeCheck[] = [];
  let count = 0;
  for (const entry of offers) {
    const { supplier, ingredient } = entry.cells;
    const all = rivals.get(ingredient);
    if (!all) continue;
    const price = priceOf(entry.cells);
    const middleOf = (rows: DraftRow[]): number =>
      median(rows.map(priceOf).filter((each) => each > 0)) ?? price;
    const usual =
      all.length > 4
        ? getOrAdd(middles, ingredient, () => middleOf(all))
        : middleOf(all.filter((row) => row.supplier !== supplier));
    const isFar = price * FAR <= usual || price >= usual * FAR;
    // Of two bids that are far apart, each is far from the other.
    if (price !== 0 && (!isFar || (all.length === 2 && named.has(ingredient)))) continue;
    named.add(ingredient);
    const against = price === 0 ? "" : `, where others ask about ${shown(usual)}`;
    if (count++ < MOST_PRICES)
      checks.push({
        place: placeOf(entry, "price"),
        message: `${supplier}'s price for ${ingredient} is ${shown(price)}${draft.currency && ` ${draft.currency}`}${against}.`,
        isOdd: true,
      });
  }
  if (count > MOST_PRICES)
    checks.push({
      place: null,
      message: `${countOf(count - MOST_PRICES, "more price")} stand out like these.`,
      isOdd: true,
    });
  return checks;
}

export function review(draft: DraftCase, entries: Entry[]): OutcomeCheck[] {
  const offers = entries.filter(({ table }) => table === "offers");
  const needed = neededIn(draft);
  const checks: OutcomeCheck[] = [];
  const say = (message: string, isOdd = false): void =>
    void checks.push({ place: null, message, isOdd });
  const names = (some: unknown[]): string => listOf(some.map(quoted), MOST_NAMED);
  const bidders = distinct(offers.map(({ cells }) => String(cells.supplier)));
  if (bidders.length > 0)
    say(`${countOf(bidders.length, "bidder")}: ${listOf(bidders, MOST_NAMED)}.`);
  if (draft.offers.length > 0 && needed.size > 0) {
    const obtainable = new Set([
      ...draft.offers.map((row) => row.ingredient),
      ...draft.recipes.map((row) => row.product),
    ]);
    const unbid = [...needed].filter((name) => !obtainable.has(name));
    say(
      unbid.length > 0
        ? `No bid for ${countOf(unbid.length, "item")}: ${names(unbid)}.`
        : "Every item has a bid.",
      unbid.length > 0,
    );
    const alone = [...groupBy(draft.offers, (row) => row.ingredient)]
      .filter(([name]) => needed.has(String(name)))
      .filter(([, rows]) => distinct(rows.map((row) => row.supplier)).length === 1)
      .map(([name]) => name);
    if (bidders.length > 2 && alone.length > 0 && 2 * alone.length < needed.size)
      say(`Only one bid for ${countOf(alone.length, "item")}: ${names(alone)}.`);
    const unneeded = distinct(offers.map(({ cells }) => String(cells.ingredient))).filter(
      (name) => !needed.has(name),
    );
    if (unneeded.length > 0)
      say(
        `Bids for ${countOf(unneeded.length, "item")} that nobody needs: ${names(unneeded)}.`,
        true,
      );
  }
  const hasTerms = entries.some(({ table, cells }) => table === "suppliers" && cells.paymentDays);
  if (hasTerms && !draft.options.costOfCapital)
    say("Paying later counts for nothing until you give a cost of capital in Data.");
  return checks.concat(oddPrices(draft, offers, needed));
}
