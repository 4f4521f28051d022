import { indexOf } from "../case/case-index.ts";
import type { Schedule } from "../case/schedules.ts";
import type { Case, OfferRow } from "../case/types.ts";
import { distinct, keyOf } from "../collections.ts";
import type { Formatter } from "../format.ts";

/** One schedule as it is and as it is asked for. Either may be absent. */
export interface ScheduleChange {
  plant?: string;
  now?: Schedule;
  asked?: Schedule;
}

/** A term other than a discount schedule, in words. */
export interface TermChange {
  item: string;
  now: string;
  asked: string;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export function scheduleChanges(now: Case, asked: Case, supplier: string): ScheduleChange[] {
  return [undefined, ...indexOf(now).plants]
    .map((plant) => ({
      plant,
      now: indexOf(now).schedule(supplier, plant),
      asked: indexOf(asked).schedule(supplier, plant),
    }))
    .filter((pair) => !isSame(pair.now, pair.asked));
}

function offerText({ price, spotPrice, freight, capacity }: OfferRow, format: Formatter): string {
  return [
    price !== undefined && format.price(price),
    spotPrice !== undefined && `spot ${format.price(spotPrice)}`,
    freight !== undefined && `freight ${format.price(freight)}`,
    capacity !== undefined && `up to ${format.quantity(capacity)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Only what the supplier itself quotes. Its fixed cost is the buyer's own estimate, so it is left out. */
function quotedTerms(
  data: Case,
  supplier: string,
  format: Formatter,
): Map<string, { item: string; text: string }> {
  const terms = new Map<string, { item: string; text: string }>();
  const add = ({ ingredient, plant }: OfferRow, text: string): void => {
    const key = keyOf(ingredient, plant);
    const item = plant === undefined ? ingredient : `${ingredient}, ${plant}`;
    terms.set(key, { item, text: [terms.get(key)?.text, text].filter(Boolean).join("; ") });
  };
  for (const offer of data.offers)
    if (offer.supplier === supplier) add(offer, offerText(offer, format));
  for (const row of data.priceBreaks.toSorted((a, b) => a.from - b.from))
    if (row.supplier === supplier)
      add(
        row,
        `${format.price(row.price)} ${row.kind === "incremental" ? "beyond" : "from"} ${format.quantity(row.from)}`,
      );
  const { minQuantity } = indexOf(data).termsOf(supplier);
  if (minQuantity) terms.set("", { item: "Minimum quantity", text: format.quantity(minQuantity) });
  return terms;
}

export function termChanges(
  now: Case,
  asked: Case,
  supplier: string,
  format: Formatter,
): TermChange[] {
  const before = quotedTerms(now, supplier, format);
  const after = quotedTerms(asked, supplier, format);
  return distinct([...before.keys(), ...after.keys()])
    .map((key) => ({
      item: (after.get(key) ?? before.get(key))?.item ?? "",
      now: before.get(key)?.text ?? "None",
      asked: after.get(key)?.text ?? "None",
    }))
    .filter((term) => term.now !== term.asked);
}
