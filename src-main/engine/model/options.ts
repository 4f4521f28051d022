import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { highestPrice, type Span } from "#shared/case/reach.ts";
import { greatest, sum } from "#shared/collections.ts";
import { forcedBy, hasLots, roundedDown, roundedUp } from "./lots.ts";
import type { Balance, Market } from "./markets.ts";

/** Of one multiple, this much may be left over. */
export const UNDER_A_LOT = 1 - 1e-6;

/** One way to buy in one period, with the least and the most that a plan worth having buys. */
export interface Option extends Span {
  source: Source;
  spot: boolean;
  balance: Balance;
}

export interface Choices {
  options: Option[];
  /** Whether overbuying lifts the limit on surplus here. */
  mayOverbuy: boolean;
  mostSurplus: number;
}

export interface Motives {
  /** The sources of which it may pay to buy more than is needed, with the most that could. */
  limits: ReadonlyMap<Source, number>;
  /** Whether a dearer price can be worth paying. */
  volumeMatters: boolean;
}

export function choicesIn(index: CaseIndex, market: Market, motives: Motives): Choices {
  const { stock, balances, need } = market;
  const { opening = 0, closing = 0, max = Infinity } = stock ?? {};
  const sources = balances.flatMap((balance) => balance.sources);
  const contracts = sources.filter((source) => source.offer.price !== undefined);
  const isTempted = sources.some((source) => motives.limits.has(source));
  const isForced = opening > 0 || sources.some((source) => source.ordered > 0);
  if (need.most === 0 && !isTempted && !isForced && !stock)
    return { options: [], mayOverbuy: false, mostSurplus: 0 };

  const mayOverbuy =
    index.case.options.overbuy &&
    (isTempted ||
      contracts.some(hasLots) ||
      (isForced && (stock !== undefined || index.isMade(market.ingredient))));
  const lot = UNDER_A_LOT * greatest(contracts, ({ offer }) => offer.multiple ?? 0);
  const allowed = mayOverbuy
    ? Infinity
    : Math.max(0, opening + sum(contracts, forcedBy) - need.least) + lot;

  const options = balances.flatMap((balance) => {
    const needed = balance.onward + closing;
    const room = stock ? max + balance.use.most : Infinity;
    return balance.sources.flatMap((source): Option[] => {
      const { ordered, offer } = source;
      const own = { source, balance };
      if (source.closed) return [{ ...own, spot: false, least: ordered, most: ordered }];
      const { capacity = Infinity } = source.pool;
      // A smallest order that is not needed still raises what the plant may have.
      const wanted = Math.max(needed, motives.limits.get(source) ?? 0, forcedBy(source));
      const inRule = mayOverbuy ? Infinity : Math.max(need.most - opening, forcedBy(source)) + lot;
      const most = Math.min(roundedUp(source, wanted), needed + allowed, inRule, room, capacity);
      const mostSpot = Math.min(need.most, needed + allowed, room, capacity);
      return [
        ...(offer.price === undefined
          ? []
          : [{ ...own, spot: false, least: ordered, most: roundedDown(source, most) }]),
        ...(offer.spotPrice === undefined || isSpotUseless(source, motives)
          ? []
          : [{ ...own, spot: true, least: 0, most: mostSpot }]),
      ].filter((option) => option.most > 0);
    });
  });
  const mostHeld = opening + sum(options, ({ spot, most }) => (spot ? 0 : most));
  const mostSurplus = Math.min(allowed, mostHeld, Math.max(0, max - closing));
  return { options, mayOverbuy, mostSurplus };
}

function isSpotUseless(source: Source, { volumeMatters }: Motives): boolean {
  const { price, spotPrice = 0 } = source.offer;
  return (
    price !== undefined &&
    spotPrice >= highestPrice(source) &&
    source.breaks.length === 0 &&
    !hasLots(source) &&
    !volumeMatters
  );
}

/** What the other ways to get an ingredient cannot deliver, an option must. */
export function leastOf(option: Option, { stock, need }: Market, all: Option[]): number {
  const { source, spot, least, most, balance } = option;
  if (stock || !balance.made.isConstant) return least;
  const fromOthers = balance.made.constant + sum(all, (each) => (each === option ? 0 : each.most));
  const short = need.least - fromOthers;
  if (short <= 1e-9 * need.least) return least;
  return Math.min(most, spot ? short : roundedUp(source, short));
}
