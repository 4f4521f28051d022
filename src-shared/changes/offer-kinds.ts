import { z } from "zod";
import type { Case, OfferRow, SupplierRow } from "../case/types.ts";
import { distinct, keyOf, tidy } from "../collections.ts";
import { listOf, type Formatter } from "../format.ts";
import { amount, defineKind, movement, name, scheduleKind } from "./kind.ts";

type OfferKey = Pick<OfferRow, "ingredient" | "plant">;

const offerKey = { ingredient: name, plant: name.optional() };
const keyOfOffer = ({ ingredient, plant }: OfferKey): string => keyOf(ingredient, plant);
const ingredientsOf = (rows: OfferKey[]): string =>
  listOf(distinct(rows.map((row) => row.ingredient)), 4);

export const scalePrices = defineKind({
  schema: z.strictObject({
    kind: z.literal("scalePrices"),
    supplier: name.optional(),
    ingredient: name.optional(),
    factor: amount,
  }),
  apply(data, { supplier, ingredient, factor }) {
    const scale = <Row extends OfferRow>(row: Row): Row =>
      row.price !== undefined &&
      (supplier ?? row.supplier) === row.supplier &&
      (ingredient ?? row.ingredient) === row.ingredient
        ? { ...row, price: tidy(row.price * factor) }
        : row;
    return { ...data, offers: data.offers.map(scale), priceBreaks: data.priceBreaks.map(scale) };
  },
  describe: ({ supplier, ingredient, factor }, format) =>
    `${supplier ? `${supplier}'s` : "all"} prices${ingredient ? ` for ${ingredient}` : ""} ${movement(factor, format)}`,
});

function describeOffer(offer: Omit<OfferRow, "supplier">, format: Formatter): string {
  const { ingredient, plant, price, spotPrice, capacity, freight } = offer;
  const terms = [
    price !== undefined && `at ${format.price(price)}`,
    spotPrice !== undefined && `spot at ${format.price(spotPrice)}`,
    freight !== undefined && `plus ${format.price(freight)} freight`,
    capacity !== undefined && `up to ${format.quantity(capacity)}`,
  ];
  return `${ingredient}${plant ? ` to ${plant}` : ""} ${terms.filter(Boolean).join(", ")}`;
}

/** Replaces the offers that it lists, and adds those that are new. The supplier may be new too. */
export const setOffers = defineKind({
  schema: z.strictObject({
    kind: z.literal("setOffers"),
    supplier: name,
    offers: z
      .array(
        z.strictObject({
          ...offerKey,
          price: amount.optional(),
          spotPrice: amount.optional(),
          capacity: amount.optional(),
          freight: amount.optional(),
        }),
      )
      .min(1),
  }),
  apply(data, { supplier, offers }) {
    const pending = new Map(offers.map((offer) => [keyOfOffer(offer), { supplier, ...offer }]));
    const replaced = data.offers.map((row) => {
      const revised = row.supplier === supplier ? pending.get(keyOfOffer(row)) : undefined;
      if (revised) pending.delete(keyOfOffer(row));
      return revised ?? row;
    });
    return { ...data, offers: [...replaced, ...pending.values()] };
  },
  describe: ({ supplier, offers: [first, ...more] }, format) =>
    first && more.length === 0
      ? `${supplier} offers ${describeOffer(first, format)}`
      : `${supplier} quotes anew for ${ingredientsOf(first ? [first, ...more] : [])}`,
});

/** Withdraws offers, and the price breaks, discounts and terms that are then left with no offer. */
export const removeOffers = defineKind({
  schema: z.strictObject({
    kind: z.literal("removeOffers"),
    supplier: name,
    offers: z.array(z.strictObject(offerKey)).min(1),
  }),
  apply(data, { supplier, offers }) {
    const gone = new Set(offers.map(keyOfOffer));
    const kept = data.offers.filter(
      (row) => row.supplier !== supplier || !gone.has(keyOfOffer(row)),
    );
    const own = kept.filter((row) => row.supplier === supplier);
    const [rows, ingredients] = [
      new Set(own.map(keyOfOffer)),
      new Set(own.map((row) => row.ingredient)),
    ];
    const hasOffer = ({ ingredient, plant }: OfferKey): boolean =>
      plant === undefined
        ? ingredients.has(ingredient)
        : rows.has(keyOfOffer({ ingredient, plant })) || rows.has(keyOfOffer({ ingredient }));
    const priceBreaks = data.priceBreaks.filter(
      (row) => row.supplier !== supplier || hasOffer(row),
    );
    if (own.length > 0) return { ...data, offers: kept, priceBreaks };
    const isOthers = (row: { supplier: string }): boolean => row.supplier !== supplier;
    const discounts = data.discounts.filter(isOthers);
    return {
      ...data,
      offers: kept,
      priceBreaks,
      discounts,
      suppliers: data.suppliers.filter(isOthers),
    };
  },
  describe: ({ supplier, offers }) =>
    `${supplier} withdraws its offer for ${ingredientsOf(offers)}`,
});

/** Replaces all of a supplier's price breaks. */
export const setPriceBreaks = defineKind({
  schema: z.strictObject({
    kind: z.literal("setPriceBreaks"),
    supplier: name,
    breaks: z.array(
      z.strictObject({ ...offerKey, from: amount, price: amount, kind: scheduleKind.optional() }),
    ),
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

export const setSupplierTerms = defineKind({
  schema: z.strictObject({
    kind: z.literal("setSupplierTerms"),
    supplier: name,
    fixedCost: amount.optional(),
    minQuantity: amount.optional(),
  }),
  apply: (data, { supplier, fixedCost, minQuantity }) =>
    withTerms(data, {
      supplier,
      ...(fixedCost !== undefined && { fixedCost }),
      ...(minQuantity !== undefined && { minQuantity }),
    }),
  describe({ supplier, fixedCost, minQuantity }, format) {
    const terms = [
      ...(fixedCost === undefined ? [] : [`a fixed cost of ${format.money(fixedCost)}`]),
      ...(minQuantity === undefined ? [] : [`a minimum of ${format.quantity(minQuantity)}`]),
    ];
    return terms.length > 0 ? `${supplier} sets ${listOf(terms)}` : `${supplier} keeps its terms`;
  },
});

export const excludeSupplier = defineKind({
  schema: z.strictObject({ kind: z.literal("excludeSupplier"), supplier: name }),
  apply: (data, { supplier }) => withTerms(data, { supplier, excluded: true }),
  describe: ({ supplier }) => `you walk away from ${supplier}`,
});
