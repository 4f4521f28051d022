import { z } from "zod";
import { during } from "../case/balance.ts";
import { QUOTED_TABLES } from "../case/currency.ts";
import { holdingAt, placeKey } from "../case/sources.ts";
import { TABLES } from "../case/tables.ts";
import type { Case, DraftCase, OfferRow, SupplierRow } from "../case/types.ts";
import { distinct, filled, keyOf } from "../collections.ts";
import { phrasesOf } from "../columns/column.ts";
import { listOf, type Formatter } from "../format.ts";
import { defineKind, fieldsOf, name } from "./kind.ts";

export { scalePrices } from "./scale-prices.ts";

type OfferKey = Pick<OfferRow, "ingredient" | "plant" | "period">;

const offer = z.strictObject(fieldsOf("offers")).omit({ supplier: true });
const offerKey = offer.pick({ ingredient: true, plant: true, period: true });
const priceBreak = z.strictObject(fieldsOf("priceBreaks")).omit({ supplier: true });
const keyOfOffer = ({ ingredient, plant, period }: OfferKey): string =>
  keyOf(ingredient, plant, period);
const ingredientsOf = (rows: OfferKey[]): string =>
  listOf(distinct(rows.map((row) => row.ingredient)), 4);

function describeOffer(row: Omit<OfferRow, "supplier">, format: Formatter): string {
  const { ingredient, plant, period } = row;
  // A limit reads best after all that is paid.
  const { capacity, ...rest } = row;
  const terms = [rest, { capacity }].flatMap((part) =>
    phrasesOf(TABLES.offers.columns, part, format),
  );
  return `${ingredient}${plant ? ` to ${plant}` : ""}${during(period)} ${terms.join(", ")}`;
}

/** Replaces the offers that it lists, and adds those that are new. The supplier may be new too. */
export const setOffers = defineKind({
  schema: z.strictObject({
    kind: z.literal("setOffers"),
    supplier: name,
    offers: z.array(offer).min(1),
  }),
  apply(data, { supplier, offers }) {
    const pending = new Map(offers.map((row) => [keyOfOffer(row), { supplier, ...row }]));
    const replaced = data.offers.map((row) => {
      const revised = row.supplier === supplier ? pending.get(keyOfOffer(row)) : undefined;
      if (revised) pending.delete(keyOfOffer(row));
      return revised ?? row;
    });
    return { ...data, offers: [...replaced, ...pending.values()] };
  },
  describe: ({ supplier, offers: [first, ...more] }, format) =>
    first && more.length === 0
      ? `${supplier} offers ${describeOffer(first, format.of(supplier))}`
      : `${supplier} quotes anew for ${ingredientsOf(first ? [first, ...more] : [])}`,
});

/** Withdraws offers, and the price breaks, discounts and terms that are then left with no offer. */
export const removeOffers = defineKind({
  schema: z.strictObject({
    kind: z.literal("removeOffers"),
    supplier: name,
    offers: z.array(offerKey).min(1),
  }),
  apply(data, { supplier, offers }) {
    const gone = new Set(offers.map(keyOfOffer));
    const kept = data.offers.filter(
      (row) => row.supplier !== supplier || !gone.has(keyOfOffer(row)),
    );
    const own = kept.filter((row) => row.supplier === supplier);
    const rest: DraftCase = { ...data, offers: kept };
    if (own.length === 0) {
      for (const table of QUOTED_TABLES.filter((each) => each !== "ordered"))
        rest[table] = rest[table].filter((row) => row.supplier !== supplier);
      return rest as Case;
    }
    const byPlace = new Map(own.map((row) => [placeKey(row), row]));
    const overlaps = (row: OfferKey, other: OfferKey): boolean =>
      row.ingredient === other.ingredient &&
      (["plant", "period"] as const).every(
        (key) => row[key] === undefined || other[key] === undefined || row[key] === other[key],
      );
    const priceBreaks = data.priceBreaks.filter(
      (row) =>
        row.supplier !== supplier ||
        holdingAt(byPlace, row) ||
        own.some((other) => overlaps(row, other)),
    );
    return { ...data, offers: kept, priceBreaks };
  },
  describe: ({ supplier, offers }) =>
    `${supplier} withdraws its offer for ${ingredientsOf(offers)}`,
});

/** Replaces all of a supplier's price breaks. */
export const setPriceBreaks = defineKind({
  schema: z.strictObject({
    kind: z.literal("setPriceBreaks"),
    supplier: name,
    breaks: z.array(priceBreak),
  }),
  apply: (data, { supplier, breaks }) => ({
    ...data,
    priceBreaks: [
      ...data.priceBreaks.filter((row) => row.supplier !== supplier),
      ...breaks.map((row) => ({ supplier, ...row })),
    ],
  }),
  describe: ({ supplier, breaks }) =>
    breaks.length > 0
      ? `${supplier} sets new price breaks for ${ingredientsOf(breaks)}`
      : `${supplier} drops its price breaks`,
});

function withTerms(data: Case, terms: SupplierRow): Case {
  const isOwn = (row: SupplierRow): boolean => row.supplier === terms.supplier;
  const suppliers = data.suppliers.some(isOwn)
    ? data.suppliers.map((row) => (isOwn(row) ? { ...row, ...terms } : row))
    : [...data.suppliers, terms];
  return { ...data, suppliers };
}

/** Sets the terms that it gives, and keeps the rest. */
export const setSupplierTerms = defineKind({
  schema: z.strictObject({ kind: z.literal("setSupplierTerms"), ...fieldsOf("suppliers") }),
  apply: (data, { kind: _, ...terms }) => withTerms(data, filled(terms)),
  describe({ supplier, adjustment, group, excluded, ...quoted }, format) {
    const { columns } = TABLES.suppliers;
    const own = quoted.currency === undefined ? format.of(supplier) : format.in(quoted.currency);
    const [theirs, yours] = [quoted, { adjustment, group }].map((part) =>
      listOf(phrasesOf(columns, part, own), columns.length),
    );
    const clauses = [
      theirs && `${supplier} sets ${theirs}`,
      yours && `you give ${supplier} ${yours}`,
      excluded === undefined ? "" : `you ${excluded ? "walk away from" : "go back to"} ${supplier}`,
    ];
    return clauses.filter(Boolean).join(", and ") || `${supplier} keeps its terms`;
  },
});

export const excludeSupplier = defineKind({
  schema: z.strictObject({ kind: z.literal("excludeSupplier"), supplier: name }),
  apply: (data, { supplier }) => withTerms(data, { supplier, excluded: true }),
  describe: ({ supplier }) => `you walk away from ${supplier}`,
});
