import { greatest, required, sum } from "#shared/collections.ts";
import type { Account, Level, Line, Market } from "./market-types.ts";
import type { Picks } from "./picks.ts";
import type { TrackRecord } from "./track-record.ts";

/** What mixing a band that buys the same whatever is drawn may gain, as a rate. */
const FLAT_BAND_RATE = 0.03;

/** One decision of the search: a seller's company level, where an account gets its rate, or a line's band. */
export interface Decision {
  accounts: Account[];
  line?: Line;
  /** By rising threshold. An account's first option, the company's rate, has no level. */
  options: { id: number; level: Level | null }[];
}

export function decisionsOf({ sellers, accounts, lines }: Market): Decision[] {
  const optionsOf = (levels: Level[]): Decision["options"] =>
    levels.map((level) => ({ id: level.id, level }));
  return [
    ...sellers.map((seller) => ({ accounts: seller.accounts, options: optionsOf(seller.levels) })),
    ...accounts.map((account) => ({
      accounts: [account],
      options: [{ id: account.companyOption, level: null }, ...optionsOf(account.levels)],
    })),
    ...lines.map((line) => ({ accounts: [line.account], line, options: optionsOf(line.bands) })),
  ];
}

/** The open level of each seller and account that the relaxation uses most, with every open band. */
export function likeliestPicks(
  market: Market,
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
): Picks {
  const { sellers, accounts, lines } = market;
  const closed = likeliestClosed(market, open, used);
  const levels = decisions.slice(0, sellers.length + accounts.length).map((decision, at) => {
    const isClosed = closed.has(required(decision.accounts[0]).seller.id);
    const own = decision.options.filter(({ id, level }) => open[id] && !level?.isClosed);
    if (isClosed) return at < sellers.length ? required(decision.options[0]).level : null;
    return own.reduce((best, each) => ((used[each.id] ?? 0) > (used[best.id] ?? 0) ? each : best))
      .level;
  });
  return {
    company: levels.slice(0, sellers.length).map(required),
    own: levels.slice(sellers.length),
    bands: lines.length > 0 ? open.slice() : undefined,
  };
}

export { likeliestPicks as likeliestTerms };

/** The sellers that are more closed than open, with the doubtful ones turned to keep a count. */
function likeliestClosed(market: Market, open: Uint8Array, used: Float64Array): Set<number> {
  const closed = new Set<number>();
  const doubtful = new Map<number, { id: number; odds: number }>();
  const sellerOf = new Map<number, number>();
  for (const { id, opening, levels } of market.sellers) {
    if (opening === undefined) continue;
    sellerOf.set(opening, id);
    const [first, ...others] = levels.map((level) => level.id);
    if (!open[first ?? 0]) continue;
    const [odds, mayOpen] = [used[first ?? 0] ?? 0, others.some((each) => open[each])];
    if (mayOpen) doubtful.set(opening, { id, odds });
    if (!mayOpen || odds > 0.5) closed.add(id);
  }
  for (const { columns, weights, most } of market.limits) {
    if (!columns.every((column) => sellerOf.has(column))) continue;
    const sign = Math.sign(weights[0] ?? 0);
    const openCount = columns.filter((column) => !closed.has(sellerOf.get(column) ?? 0)).length;
    const toTurn = [...columns]
      .flatMap((column) => doubtful.get(column) ?? [])
      .filter(({ id }) => closed.has(id) === sign < 0)
      .sort((a, b) => sign * (b.odds - a.odds));
    for (const { id } of toTurn.slice(0, Math.max(0, sign * openCount - most)))
      closed[sign > 0 ? "add" : "delete"](id);
  }
  return closed;
}

/** One decision's open options in two groups, the likelier first. */
export type Split = [number[], number[]];

export interface RatedSplit {
  sides: Split;
  decision: Decision;
  /** About what the relaxation gains by mixing the two, in money. */
  promise: number;
  /** About what the relaxation gains by all of its mixing, in money. */
  mixing: number;
}

/**
 * Where the relaxation gains most by mixing two options: much volume, far-apart rates, even odds.
 * `costs` are the columns', with the limits priced in.
 */
export function bestRatedSplit(
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
  costs: Float64Array,
  record?: TrackRecord<Decision>,
): RatedSplit | null {
  let best:
    | {
        decision: Decision;
        promise: number;
        own: Decision["options"];
        cut: number;
        isLowLikelier: boolean;
      }
    | undefined;
  let [bestScore, mixing] = [-1, 0];
  const odds = ({ id }: { id: number }): number => (used[id] ?? 0) + 1e-6;
  for (const decision of decisions) {
    const { accounts, line, options } = decision;
    // Most of a tender's many lines are in no doubt.
    if (line && best && options.some(({ id }) => (used[id] ?? 0) > 1 - 1e-9)) continue;
    const own = options.filter(({ id }) => open[id]);
    if (own.length < 2) continue;
    const { seller } = required(accounts[0]);
    const companyLevels = seller.levels.filter(({ id }) => open[id]);
    const companyRate =
      sum(companyLevels, (level) => odds(level) * level.rate) / sum(companyLevels, odds);
    const least = line ? 0 : sum(accounts, (account) => account.least);
    const price = line?.price ?? greatest(accounts, ({ unitPrice }) => unitPrice);
    const lumpOf = (level: Level | null): number =>
      level?.isClosed
        ? -Math.abs(costs[seller.opening ?? 0] ?? 0)
        : Math.max(0, -(level?.constant ?? 0));
    let ownScore = 0;
    for (let cut = 1; cut < own.length; cut++) {
      const [low, high] = [own.slice(0, cut), own.slice(cut)].map((side) => {
        const weight = sum(side, odds);
        return {
          weight,
          rate: sum(side, (each) => odds(each) * (each.level?.rate ?? companyRate)) / weight,
          from: sum(side, (each) => odds(each) * Math.max(least, each.level?.from ?? 0)) / weight,
          lump: sum(side, (each) => odds(each) * lumpOf(each.level)) / weight,
        };
      });
      if (!low || !high) continue;
      const isAfterFlat = line?.bands.some(({ id, isFlat }) => isFlat && id === own[cut - 1]?.id);
      const rise = Math.abs(high.rate - low.rate) + (isAfterFlat ? FLAT_BAND_RATE : 0);
      const stake =
        price * rise * (high.from || (line?.bands.at(-1)?.from ?? 0)) +
        Math.abs(high.lump - low.lump);
      const promise = low.weight * high.weight * stake;
      const score = Math.sqrt(low.weight * high.weight) * stake * (record?.trustIn(decision) ?? 1);
      ownScore = Math.max(ownScore, promise);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { decision, promise, own, cut, isLowLikelier: low.weight > high.weight };
    }
    mixing += ownScore;
  }
  if (!best) return null;
  const ids = best.own.map(({ id }) => id);
  const [low, high] = [ids.slice(0, best.cut), ids.slice(best.cut)];
  return {
    sides: best.isLowLikelier ? [low, high] : [high, low],
    decision: best.decision,
    promise: best.promise,
    mixing,
  };
}

/** The first release's form, which weighs no openings. The accounts now hold their own prices. */
export function bestSplit(
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
  unitPrices?: number[],
): Split | null;
export function bestSplit(
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
): Split | null {
  return bestRatedSplit(decisions, open, used, new Float64Array())?.sides ?? null;
}
