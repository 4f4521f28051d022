import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import type { Span } from "#shared/case/reach.ts";
import { reaches, tierReached } from "#shared/case/schedules.ts";
import { addTo, getOrAdd } from "#shared/collections.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import { JUST_BELOW } from "../model/price-breaks.ts";
import { hasTariff } from "./supplies.ts";
import type { Buy, Way } from "./way.ts";

/** One end of a band. As a way, it buys what is left over, and carries the volume that the needs' ways do not. */
export interface End extends Way {
  /** What the needs take of the source. */
  drawn: number;
  bought: number;
  /** In all. */
  volume: number;
}

/** A range over which what is bought, and its volume, follow what is drawn in a straight line. */
export interface TariffBand {
  low: End;
  high: End;
  /** `null` where an order or a minimum is bought, whatever is drawn. */
  price: number | null;
}

/** How contract volume follows quantity, for the sources with price breaks, orders or a minimum order. */
export class Tariffs {
  /** The sources that leave a choice of band. */
  readonly bands = new Map<Source, TariffBand[]>();
  /** Volume that every plan has beyond its quantities at their prices. */
  readonly settled: Way[] = [];
  readonly #whole = new Set<Source>();
  readonly #prices = new Map<Source, number>();

  constructor(index: CaseIndex, needs: Way[][]) {
    for (const [source, span] of spansOf(index, needs)) {
      // A deal reads the routes, so for it they keep their goods at the offer's price.
      const isWhole = index.dealsOf(source.supplier).length === 0;
      const price = isWhole ? 0 : (source.offer.price ?? 0);
      const bands = bandsOf(source, span, price, index.case.options.surplusCost);
      const [only] = bands;
      if (!only) continue;
      if (bands.length > 1 || only.price === null || only.high.drawn < span.most) {
        this.bands.set(source, bands);
        this.#prices.set(source, price);
        if (isWhole) this.#whole.add(source);
        continue;
      }
      const volume = only.low.volume - only.price * only.low.drawn;
      this.#prices.set(source, only.price);
      if (volume !== 0)
        this.settled.push({ runs: [], buys: [{ source, spot: false, quantity: 0, volume }] });
    }
  }

  /** Whether the ends of its bands carry all of a source's volume, and what is drawn from it has none. */
  isWhole(source: Source): boolean {
    return this.#whole.has(source);
  }

  volumeOf({ source, spot, quantity, volume }: Buy): number {
    const { price = 0, spotPrice = 0 } = source.offer;
    return volume ?? quantity * (spot ? spotPrice : (this.#prices.get(source) ?? price));
  }
}

/** The least and the most that the needs can draw from each source that has a tariff. */
function spansOf(index: CaseIndex, needs: Way[][]): Map<Source, Span> {
  const spans = new Map<Source, Span>();
  const spanOf = (source: Source): Span => getOrAdd(spans, source, () => ({ least: 0, most: 0 }));
  for (const source of index.orderedSources) spanOf(source);
  // A smallest order may be bought for its tier, though nothing uses it.
  if (index.case.offers.some(({ minOrder }) => minOrder))
    for (const source of index.allOpenSources())
      if (source.offer.minOrder && source.offer.price !== undefined) spanOf(source);
  for (const ways of needs) {
    const drawn = new Map<Source, Map<Way, number>>();
    for (const way of ways)
      for (const { source, spot, quantity } of way.buys)
        if (!spot && hasTariff(source))
          addTo(
            getOrAdd(drawn, source, () => new Map()),
            way,
            quantity,
          );
    for (const [source, byWay] of drawn) {
      if (byWay.size === ways.length) spanOf(source).least += Math.min(...byWay.values());
      spanOf(source).most += Math.max(...byWay.values());
    }
  }
  return spans;
}

function bandsOf(source: Source, span: Span, drawnAt: number, surplusCost: number): TariffBand[] {
  const { breaks, offer, ordered, closed } = source;
  const end = (drawn: number, bought: number, volume: number): End => ({
    runs: [],
    buys:
      bought > 0
        ? [{ source, spot: false, quantity: bought - drawn, volume: volume - drawnAt * drawn }]
        : [],
    cost: (bought - drawn) * surplusCost,
    drawn,
    bought,
    volume,
  });
  const most = closed ? Math.min(span.most, ordered) : span.most;
  const least = Math.min(span.least, most);
  const floor = ordered || (offer.minOrder ?? 0);
  const bands: TariffBand[] = [];
  if (least < floor) {
    if (least === 0 && ordered === 0)
      bands.push({ low: end(0, 0, 0), high: end(0, 0, 0), price: null });
    const volume = contractVolume(source, floor);
    const high = end(Math.min(most, floor), floor, volume);
    bands.push({ low: end(least, floor, volume), high, price: null });
    if (most <= floor) return bands;
  }
  const first = Math.max(least, floor);
  for (let reached = tierReached(breaks, first); reached < breaks.length; reached++) {
    const [own, next] = [breaks[reached], breaks[reached + 1]];
    if (own && !reaches(most, own.from)) break;
    const price = own?.price ?? offer.price ?? 0;
    const from = Math.min(most, Math.max(first, own?.from ?? 0));
    let to = most;
    if (next && reaches(most, next.from)) {
      const isStep = next.kind !== "incremental" && next.price !== price;
      to = Math.max(from, Math.min(most, next.from * (isStep ? JUST_BELOW : 1)));
    }
    const volume = contractVolume(source, from);
    bands.push({
      low: end(from, from, volume),
      high: end(to, to, volume + price * (to - from)),
      price,
    });
  }
  return bands;
}
