import { greatest, required } from "#shared/collections.ts";
import type { Level, Market } from "./market-types.ts";
import type { Picks } from "./picks.ts";

/** Ladders in flat arrays: ladder `n` has the levels from `starts[n]` up to `starts[n + 1]`. */
interface Ladders {
  starts: Int32Array;
  froms: Float64Array;
  keeps: Float64Array;
  constants: Float64Array;
  /** −1 for a closed level, which any amount falls short of. */
  signs: Float64Array;
}

function flatten(ladders: Level[][], openingCosts: number[] = []): Ladders {
  const starts = new Int32Array(ladders.length + 1);
  ladders.forEach(({ length }, at) => (starts[at + 1] = (starts[at] ?? 0) + length));
  const levels = ladders.flat();
  return {
    starts,
    froms: new Float64Array(levels.map(({ from }) => from)),
    keeps: new Float64Array(levels.map(({ rate }) => 1 - rate)),
    constants: new Float64Array(
      ladders.flatMap((own, at) =>
        own.map((level) => level.constant + (level.isClosed ? 0 : (openingCosts[at] ?? 0))),
      ),
    ),
    signs: new Float64Array(levels.map(({ isClosed }) => (isClosed ? -1 : 1))),
  };
}

/**
 * What the accounts cost as business moves between them, updated in a few steps a move. Thresholds
 * are soft: a tier may be claimed from below, at a penalty for each unit short. That smooths the
 * cliffs, and stands for the part of a need that an LP would move to close the distance.
 */
export class Ledger {
  /** As a fraction of a unit's price. Call `recount` after setting it. */
  penalty = 1;
  readonly #market: Market;
  readonly #own: Ladders;
  readonly #company: Ladders;
  readonly #sellerOf: Int32Array;
  readonly #accountPrices: Float64Array;
  readonly #sellerPrices: Float64Array;
  readonly #amounts: Float64Array;
  readonly #volumes: Float64Array;
  /** Each account's cost on its own ladder. */
  readonly #ownCosts: Float64Array;
  /** For each company tier, the cost of its seller's accounts with that rate on offer. */
  readonly #tierCosts: Float64Array;
  readonly #sellerAmounts: Float64Array;
  readonly #sellerCosts: Float64Array;

  /** It starts with no business at all. `costs` are the columns', with the limits priced in. */
  constructor(market: Market, costs: ArrayLike<number>) {
    const { accounts, sellers } = market;
    this.#market = market;
    this.#own = flatten(accounts.map(({ levels }) => levels));
    this.#company = flatten(
      sellers.map(({ levels }) => levels),
      sellers.map(({ opening = -1 }) => costs[opening] ?? 0),
    );
    this.#sellerOf = new Int32Array(accounts.map(({ seller }) => seller.id));
    this.#accountPrices = new Float64Array(accounts.map(({ unitPrice }) => unitPrice));
    this.#sellerPrices = new Float64Array(
      sellers.map((seller) => greatest(seller.accounts, ({ unitPrice }) => unitPrice)),
    );
    this.#amounts = new Float64Array(accounts.length);
    this.#volumes = new Float64Array(accounts.length);
    this.#ownCosts = new Float64Array(accounts.length);
    this.#tierCosts = new Float64Array(this.#company.froms.length);
    this.#sellerAmounts = new Float64Array(sellers.length);
    this.#sellerCosts = new Float64Array(sellers.length);
  }

  recount(): void {
    for (let account = 0; account < this.#amounts.length; account++) this.add(account, 0, 0);
  }

  /** Returns by how much the total cost changes. */
  add(account: number, amount: number, volume: number): number {
    const volumeBefore = this.#volumes[account] ?? 0;
    const ownBefore = this.#ownCosts[account] ?? 0;
    const volumeNow = (this.#volumes[account] = volumeBefore + volume);
    const amountNow = (this.#amounts[account] = (this.#amounts[account] ?? 0) + amount);
    const ownPenalty = this.penalty * (this.#accountPrices[account] ?? 0);
    const own = this.#own;
    let ownNow = Infinity;
    for (
      let level = own.starts[account] ?? 0, end = own.starts[account + 1] ?? 0;
      level < end;
      level++
    ) {
      const short = (own.froms[level] ?? 0) - amountNow;
      const cost =
        (own.keeps[level] ?? 0) * volumeNow +
        (own.constants[level] ?? 0) +
        (short > 0 ? short * ownPenalty : 0);
      if (cost < ownNow) ownNow = cost;
    }
    this.#ownCosts[account] = ownNow;

    const seller = this.#sellerOf[account] ?? 0;
    const sellerAmount = (this.#sellerAmounts[seller] =
      (this.#sellerAmounts[seller] ?? 0) + amount);
    const sellerPenalty = this.penalty * (this.#sellerPrices[seller] ?? 0);
    const { starts, froms, keeps, constants, signs } = this.#company;
    const tierCosts = this.#tierCosts;
    let least = Infinity;
    for (let level = starts[seller] ?? 0, end = starts[seller + 1] ?? 0; level < end; level++) {
      const now = (keeps[level] ?? 0) * volumeNow;
      const before = (keeps[level] ?? 0) * volumeBefore;
      const change = (now < ownNow ? now : ownNow) - (before < ownBefore ? before : ownBefore);
      const short = (froms[level] ?? 0) - (signs[level] ?? 0) * sellerAmount;
      const cost =
        (tierCosts[level] = (tierCosts[level] ?? 0) + change) +
        (constants[level] ?? 0) +
        (short > 0 ? short * sellerPenalty : 0);
      if (cost < least) least = cost;
    }
    const change = least - (this.#sellerCosts[seller] ?? 0);
    this.#sellerCosts[seller] = least;
    return change;
  }

  /** `picks`, under its first release's name. */
  get terms(): Picks {
    return this.picks;
  }

  /** The tiers that it claims. */
  get picks(): Picks {
    const cheapest = (
      levels: Level[],
      amount: number,
      price: number,
      cost: (level: Level, at: number) => number,
    ): Level => {
      const costs = levels.map(
        (level, at) =>
          cost(level, at) +
          Math.max(0, level.isClosed ? amount : level.from - amount) * price * this.penalty,
      );
      return required(levels[costs.indexOf(Math.min(...costs))]);
    };
    const company = this.#market.sellers.map(({ id, levels }) =>
      cheapest(levels, this.#sellerAmounts[id] ?? 0, this.#sellerPrices[id] ?? 0, (_, at) => {
        const level = (this.#company.starts[id] ?? 0) + at;
        return (this.#tierCosts[level] ?? 0) + (this.#company.constants[level] ?? 0);
      }),
    );
    const own = this.#market.accounts.map(({ id, levels, seller }) => {
      const volume = this.#volumes[id] ?? 0;
      const level = cheapest(
        levels,
        this.#amounts[id] ?? 0,
        this.#accountPrices[id] ?? 0,
        ({ rate, constant }) => (1 - rate) * volume + constant,
      );
      const { rate, isClosed } = required(company[seller.id]);
      return !isClosed && level.rate > rate ? level : null;
    });
    return { company, own };
  }
}
