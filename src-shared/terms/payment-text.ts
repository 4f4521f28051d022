import { tidy } from "../collections.ts";

export interface PaymentTerms {
  paymentDays?: number;
  cashDiscount?: number;
  cashDays?: number;
}

const DAYS = String.raw`(?: ?(?:days?|d|tagen?|jours?|dagen|d[ií]as))?`;
const NET = String.raw`(?:netto|neto|net|n)`;
const RATE = String.raw`(?<rate>\d{1,2}(?:[.,]\d+)?)`;
const EARLY = String.raw`(?<early>\d{1,3})${DAYS}`;
const DISCOUNT = String.raw`(?: (?:cash discount|discount|skonto|escompte|korting))?`;
const THEN = String.raw`(?: ?[,;/] ?| )`;
const DUE = String.raw`(?:${NET}[ /]?)?(?<due>\d{1,3})${DAYS}(?: ${NET})?`;

const PATTERNS = [
  DUE,
  String.raw`${RATE}(?: ?%? ?/ ?| ?%${DISCOUNT} ?(?:(?:with)?in )?)${EARLY}${THEN}${DUE}`,
  String.raw`${EARLY} ${RATE} ?%${DISCOUNT}${THEN}${DUE}`,
].map((pattern) => new RegExp(`^${pattern}$`));

/**
 * Reads "2/10 net 30", "2% 10, net 30", "14 Tage 2% Skonto, 30 Tage netto", "N30" or "30 days".
 * Anything else, such as "30 days end of month", gives `undefined`: a guess would be priced.
 */
export function readPaymentTerms(text: string): PaymentTerms | undefined {
  const plain = text.trim().toLowerCase().replace(/\s+/g, " ");
  const { rate, early, due } = PATTERNS.map((each) => each.exec(plain)?.groups).find(Boolean) ?? {};
  // Three numbers between slashes may as well be a date, or three instalments.
  if (due === undefined || /^\d+ ?\/ ?\d+ ?\/ ?\d/.test(plain)) return undefined;
  if (rate === undefined) return { paymentDays: Number(due) };
  const cashDiscount = tidy(Number(rate.replace(",", ".")) / 100);
  return { paymentDays: Number(due), cashDiscount, cashDays: Number(early) };
}

/** "2/10 net 30", "net 60", or nothing where there are no terms. */
export function paymentText({ paymentDays, cashDiscount, cashDays }: PaymentTerms): string {
  if (!cashDiscount) return paymentDays === undefined ? "" : `net ${paymentDays}`;
  return `${tidy(cashDiscount * 100)}/${cashDays ?? 0} net ${paymentDays ?? 0}`;
}
