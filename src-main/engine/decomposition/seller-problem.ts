import { greatest } from "#shared/collections.ts";
import { AccountProblem, FIRST_REWARD_STEP } from "./account-problem.ts";
import type { Stall } from "./line-problem.ts";
import type { Level, Seller } from "./market-types.ts";
import type { Pieces } from "./pieces.ts";
import { ThresholdSearch, type Rewarded } from "./threshold-search.ts";

/** A seller at one company tier, with every account at its best. */
class CompanyTier implements Rewarded {
  amount = 0;
  readonly level: Level;
  readonly search: ThresholdSearch;
  readonly #accounts: AccountProblem[];
  /** A tier whose rate no account takes is the lowest tier over again, so one is made to take it. */
  #forced: AccountProblem | undefined;

  constructor(level: Level, accounts: AccountProblem[], step: number) {
    this.level = level;
    this.#accounts = accounts;
    this.search = new ThresholdSearch(level.from, step);
  }

  valueAt(reward: number): number {
    let total = this.level.constant;
    let amount = 0;
    let leastRegret = Infinity;
    this.#forced = undefined;
    for (const account of this.#accounts) {
      account.weigh(this.level.rate, reward);
      const { companyValue, ownValue } = account;
      total += Math.min(companyValue, ownValue);
      amount += companyValue <= ownValue ? account.companyAmount : account.ownAmount;
      if (companyValue - ownValue < leastRegret) {
        leastRegret = companyValue - ownValue;
        this.#forced = account;
      }
    }
    if (this.level.from === 0 || total === Infinity || leastRegret <= 0) this.#forced = undefined;
    else {
      total += leastRegret;
      if (this.#forced) amount += this.#forced.companyAmount - this.#forced.ownAmount;
    }
    this.amount = amount;
    return total;
  }

  take(reward: number, weight: number): void {
    this.valueAt(reward);
    for (const account of this.#accounts)
      account.take(
        account === this.#forced || account.companyValue <= account.ownValue,
        reward,
        weight,
      );
  }

  /** Lowers each option's entry in `values` to the seller's value with this tier and that option. */
  addOptionValues(values: Float64Array, openingCost: number, enough: number): void {
    const { level, search } = this;
    values[level.id] = search.value + openingCost;
    let unforced = search.reward * level.from + level.constant + openingCost;
    for (const account of this.#accounts) {
      account.weigh(level.rate, search.reward);
      unforced += Math.min(account.companyValue, account.ownValue);
    }
    for (const account of this.#accounts) {
      const others = unforced - Math.min(account.companyValue, account.ownValue);
      account.addOptionValues(values, level.rate, search.reward, others, enough);
    }
  }
}

/** Which tiers and pieces one seller would choose, were it paid the piece prices. */
export class SellerProblem {
  readonly seller: Seller;
  /** The result of the last `solve`. */
  value = 0;
  readonly #stall: Stall;
  readonly #accounts: AccountProblem[];
  readonly #tiers: CompanyTier[];
  readonly #closed: Level | undefined;
  #openTiers: CompanyTier[] = [];

  constructor(seller: Seller, pieces: Pieces) {
    const price = greatest(seller.accounts, ({ unitPrice }) => unitPrice) || 1;
    this.seller = seller;
    this.#stall = pieces.stall;
    this.#accounts = seller.accounts.map((account) => new AccountProblem(account, pieces));
    this.#closed = seller.levels.find(({ isClosed }) => isClosed);
    this.#tiers = seller.levels
      .filter(({ isClosed }) => !isClosed)
      .map((level) => new CompanyTier(level, this.#accounts, FIRST_REWARD_STEP * price));
  }

  reopen(): void {
    this.#openTiers = this.#tiers.filter(({ level }) => this.#stall.open[level.id]);
    for (const account of this.#accounts) account.reopen();
  }

  /** Marks its best answer on the stall, and returns its cost: infinite if nothing is open. */
  solve(): number {
    const { used, parts } = this.#stall;
    const closedValue = this.#closedValue;
    const openingCost = this.#openingCost;
    const best = this.#bestTier(closedValue - openingCost);
    if (!best) {
      if (this.#closed) used[this.#closed.id] = 1;
      for (const account of this.#accounts) account.takeNothing();
      return (this.value = closedValue);
    }
    const { low, high, highPart, value } = best.search;
    best.take(low, 1 - highPart);
    if (highPart > 0) best.take(high, highPart);
    used[best.level.id] = 1;
    if (this.seller.opening !== undefined) parts[this.seller.opening] = 1;
    return (this.value = value + openingCost);
  }

  /** After `solve`: its least cost with each of its levels, options and bands. */
  addOptionValues(values: Float64Array, enough: number): void {
    const [closedValue, openingCost] = [this.#closedValue, this.#openingCost];
    if (this.#closed && closedValue < enough) {
      values[this.#closed.id] = closedValue;
      for (const { companyOption, lines } of this.seller.accounts)
        for (const id of [companyOption, ...lines.map(({ bands }) => bands[0]?.id ?? 0)])
          values[id] = closedValue;
    }
    for (const tier of this.#openTiers) {
      tier.search.refine(tier, enough - openingCost);
      if (tier.search.value + openingCost < enough)
        tier.addOptionValues(values, openingCost, enough);
    }
  }

  get #openingCost(): number {
    return this.seller.opening === undefined ? 0 : (this.#stall.costs[this.seller.opening] ?? 0);
  }

  get #closedValue(): number {
    if (!this.#closed || !this.#stall.open[this.#closed.id]) return Infinity;
    let value = 0;
    for (const account of this.#accounts) value += account.idleCost;
    return value;
  }

  /** The best tier, if it comes below `toBeat`. */
  #bestTier(toBeat: number): CompanyTier | undefined {
    if (this.#openTiers.length === 0) return undefined;
    for (const account of this.#accounts) account.reprice();
    for (const tier of this.#openTiers) tier.search.estimate(tier);
    for (;;) {
      let best: CompanyTier | undefined;
      let [least, second] = [toBeat, toBeat];
      for (const tier of this.#openTiers) {
        const { value } = tier.search;
        second = Math.min(second, Math.max(least, value));
        if (value >= least) continue;
        least = value;
        best = tier;
      }
      if (!best || best.search.isExact) return best;
      best.search.refine(best, second > least ? second : Infinity);
    }
  }
}
