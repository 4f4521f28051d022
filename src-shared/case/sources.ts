import { distinct, groupBy, keyOf } from "../collections.ts";
import { inPeriod, PerBalance, type BalanceAt } from "./balance.ts";
import type { Case, OfferRow, PriceBreakRow } from "./types.ts";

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
