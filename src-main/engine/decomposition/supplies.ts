import { inPeriod, type BalanceAt } from "#shared/case/balance.ts";
import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { getOrAdd, keyOf, required } from "#shared/collections.ts";
import { NOTHING, withMore, type Buy, type Way } from "./way.ts";

/**
 * A recipe whose ingredients can be had in more combinations is left to the general model. With
 * intermediates they multiply too fast for that, and it leaves the further ingredients as wants.
 */
const MOST_COMBINATIONS = 64;

/** Whether a purchase can count toward a volume discount. */
export function earnsDiscount(index: CaseIndex, { source, spot }: Omit<Buy, "quantity">): boolean {
  const { supplier, plant } = source;
  return !spot && (index.schedule(supplier) ?? index.schedule(supplier, plant)) !== undefined;
}

/** Whether a source's contract volume may be more than its quantity at the offer's price. */
export function hasTariff({ breaks, ordered, offer }: Source): boolean {
  return breaks.length > 0 || ordered > 0 || (offer.minOrder ?? 0) > 0;
}

/** The ways to come by one unit of an item: from each source, or by each recipe of an intermediate. */
export class Supplies {
  readonly #index: CaseIndex;
  readonly #settledOrders: ReadonlySet<Source>;
  readonly #hasLimits: boolean;
  readonly #known = new Map<string, Way[]>();

  /** A closed source has nothing left to give once its order is among the `settledOrders`. */
  constructor(index: CaseIndex, settledOrders: ReadonlySet<Source>) {
    const { offers, rules, suppliers } = index.case;
    this.#index = index;
    this.#settledOrders = settledOrders;
    this.#hasLimits =
      rules.some(({ off }) => !off) ||
      offers.some(({ capacity }) => capacity !== undefined) ||
      suppliers.some(({ minQuantity }) => minQuantity);
  }

  of({ plant, item, period }: BalanceAt): Way[] {
    return getOrAdd(this.#known, keyOf(plant, item, period), () => {
      const ways = this.#buys(plant, item, period).map((buy): Way => ({ runs: [], buys: [buy] }));
      if (!this.#index.isMade(item)) return ways;
      for (const { name, parts } of this.#index.usableRecipes(plant, item, period)) {
        const run = { plant, product: item, recipe: name, ...inPeriod(period), quantity: 1 };
        const made = this.combined({ ...NOTHING, runs: [run] }, plant, period, parts);
        ways.push(...required(made));
      }
      return ways;
    });
  }

  /** `start` with each combination of supplies for these quantities. `null` if there are too many. */
  combined(
    start: Way,
    plant: string,
    period: string | undefined,
    quantities: Iterable<[string, number]>,
  ): Way[] | null {
    let ways = [start];
    for (const [item, quantity] of quantities) {
      if (quantity === 0) continue;
      const units = this.of({ plant, item, period });
      const fits = ways.length * units.length <= MOST_COMBINATIONS;
      if (!fits && this.#index.intermediates.length === 0) return null;
      const chosen = fits ? units : [{ ...NOTHING, wants: [{ plant, item, period, quantity: 1 }] }];
      ways = ways.flatMap((way) => chosen.map((unit) => withMore(way, unit, quantity)));
    }
    return ways;
  }

  /** Without limits, a purchase at one price with no strings matters only if it is the cheapest. */
  #buys(plant: string, item: string, period?: string): Buy[] {
    const index = this.#index;
    const all = index.openSources(plant, item, period).flatMap((source) => {
      const { closed, offer } = source;
      if (closed && this.#settledOrders.has(source)) return [];
      return [
        ...(offer.price === undefined ? [] : [{ source, spot: false, quantity: 1 }]),
        ...(offer.spotPrice === undefined || closed ? [] : [{ source, spot: true, quantity: 1 }]),
      ];
    });
    if (this.#hasLimits) return all;
    const isPlain = ({ source, spot }: Buy): boolean =>
      !index.termsOf(source.supplier).fixedCost && (spot || !hasTariff(source));
    const costOf = ({ source: { offer, supplier }, spot }: Buy): number =>
      ((spot ? offer.spotPrice : offer.price) ?? 0) * index.invoiceWeight(supplier) +
      (offer.freight ?? 0);
    let cheapest: Buy | undefined;
    for (const buy of all)
      if (isPlain(buy) && (!cheapest || costOf(buy) < costOf(cheapest))) cheapest = buy;
    return all.filter(
      (buy) =>
        buy === cheapest ||
        !isPlain(buy) ||
        earnsDiscount(index, buy) ||
        (!buy.spot && index.dealsOf(buy.source.supplier).length > 0),
    );
  }
}
