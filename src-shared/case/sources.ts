import { distinct, groupBy, keyOf, sum } from "../collections.ts";
import { inPeriod, PerBalance, type BalanceAt } from "./balance.ts";
import { tierReached } from "./schedules.ts";
import type { Case, OfferRow, OrderRow, PriceBreakRow } from "./types.ts";

/** The terms on which one plant buys one ingredient from one supplier, in one period. */
export interface Source {
  plant: string;
  supplier: string;
  ingredient: string;
  period?: string;
  offer: OfferRow;
  /** The row whose `capacity` it draws on: its offer, or the one whose capacity that shares. */
  pool: OfferRow;
  /** By rising `from`. */
  breaks: PriceBreakRow[];
  /** Only what is ordered can be bought: the supplier is excluded, or the period is over. */
  closed: boolean;
  /** All that is ordered already. */
  ordered: number;
  /** The part of `ordered` that carries a price paid, and what was paid for it. */
  paidQuantity: number;
  paidVolume: number;
}

export type Place = Pick<OfferRow, "supplier" | "ingredient" | "plant" | "period">;

export function placeKey({ supplier, ingredient, plant, period }: Place): string {
  return keyOf(supplier, ingredient, plant, period);
}

/** The first that exists of: this plant and period, this plant, this period, neither. */
export function holdingAt<Rows>(byPlace: Map<string, Rows>, place: Place): Rows | undefined {
  const { supplier, ingredient, plant, period } = place;
  const at = (where?: string, when?: string): Rows | undefined =>
    byPlace.get(keyOf(supplier, ingredient, where, when));
  if (period === undefined) return at(plant) ?? at();
  return at(plant, period) ?? at(plant) ?? at(undefined, period) ?? at();
}

/** The contract volume of a quantity, after price breaks. Units with a price paid come first. */
export function contractVolume(source: Source, quantity: number): number {
  const { offer, breaks, paidQuantity, paidVolume } = source;
  const paid = Math.min(quantity, paidQuantity);
  let volume = paid > 0 ? (paidVolume * paid) / paidQuantity : 0;
  let price = offer.price ?? 0;
  if (breaks[0]?.kind !== "incremental")
    return volume + (quantity - paid) * (breaks[tierReached(breaks, quantity)]?.price ?? price);
  let counted = paid;
  for (const next of breaks) {
    const end = Math.max(counted, Math.min(quantity, next.from));
    volume += (end - counted) * price;
    [counted, price] = [end, next.price];
  }
  return volume + (quantity - counted) * price;
}

/** A source's terms in a period that is over: the mean of what its orders say that they cost. */
export function asBought(source: Source, orders: OrderRow[]): Pick<Source, "offer" | "breaks"> {
  let { offer, breaks } = source;
  const mean = (rows: OrderRow[], valueOf: (row: OrderRow) => number): number =>
    sum(rows, (row) => row.quantity * valueOf(row)) / sum(rows, (row) => row.quantity);
  const earning = orders.filter(({ price }) => price === undefined);
  if (earning.some((row) => row.priceBeforeRebates !== undefined)) {
    const listed = contractVolume(source, source.ordered) - source.paidVolume;
    const usual = listed / (source.ordered - source.paidQuantity);
    offer = { ...offer, price: mean(earning, (row) => row.priceBeforeRebates ?? usual) };
    breaks = [];
  }
  if (orders.some((row) => row.freightPaid !== undefined)) {
    const usual = offer.freight ?? 0;
    offer = { ...offer, freight: mean(orders, (row) => row.freightPaid ?? usual) };
  }
  return { offer, breaks };
}

/** Finds the offers and price breaks that hold at a plant in a period, as they are asked for. */
export class Sources {
  readonly #sellers = new Map<string, string[]>();
  readonly #offers: Map<string, OfferRow>;
  readonly #breaks: Map<string, PriceBreakRow[]>;
  readonly #isClosed: (supplier: string, period?: string) => boolean;
  readonly #found = new PerBalance((at) => this.#find(at));

  constructor(data: Case, isClosed: (supplier: string, period?: string) => boolean) {
    for (const [ingredient, rows] of groupBy(data.offers, (offer) => offer.ingredient))
      this.#sellers.set(ingredient, distinct(rows.map(({ supplier }) => supplier)));
    this.#offers = new Map(data.offers.map((offer) => [placeKey(offer), offer]));
    this.#breaks = groupBy(
      data.priceBreaks.toSorted((a, b) => a.from - b.from),
      placeKey,
    );
    this.#isClosed = isClosed;
  }

  at(plant: string, ingredient: string, period?: string): Source[] {
    return this.#found.at(plant, ingredient, period);
  }

  #find({ plant, item: ingredient, period }: BalanceAt): Source[] {
    return (this.#sellers.get(ingredient) ?? []).flatMap((supplier) => {
      const place = { plant, supplier, ingredient, period };
      const offer = holdingAt(this.#offers, place);
      if (!offer) return [];
      return {
        plant,
        supplier,
        ingredient,
        offer,
        pool:
          (offer.sharesCapacity && this.#offers.get(placeKey({ ...offer, period: undefined }))) ||
          offer,
        breaks: (this.#breaks.size > 0 && holdingAt(this.#breaks, place)) || [],
        closed: this.#isClosed(supplier, period),
        ordered: 0,
        paidQuantity: 0,
        paidVolume: 0,
        ...inPeriod(period),
      };
    });
  }
}
