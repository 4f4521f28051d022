import { greatest } from "#shared/collections.ts";
import { AccountProblem, FIRST_REWARD_STEP, type Board } from "./account-problem.ts";
import type { Level, Seller } from "./market.ts";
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
    let total = 0;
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
    if (this.level.from === 0 || leastRegret <= 0) this.#forced = undefined;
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
  addOptionValues(values: Float64Array): void {
    const { level, search } = this;
    const lower = (id: number, value: number): void => {
      values[id] = Math.min(values[id] ?? Infinity, Math.max(value, search.value));
    };
    lower(level.id, search.value);
    let unforced = search.reward * level.from;
    for (const account of this.#accounts) {
      account.weigh(level.rate, search.reward);
      unforced += Math.min(account.companyValue, account.ownValue);
    }
    for (const account of this.#accounts) {
      const others = unforced - Math.min(account.companyValue, account.ownValue);
      lower(account.account.companyOption, others + account.companyValue);
      account.forEachOwnTier(level.rate, search.reward, (own, value) =>
        lower(own.id, others + value),
      );
    }
  }
}

/** Which tiers and pieces one seller would choose, were it paid the piece prices. */
export class SellerProblem {
  readonly seller: Seller;
  /** The result of the last `solve`. */
  value = 0;
  readonly #board: Board;
  readonly #accounts: AccountProblem[];
  readonly #tiers: CompanyTier[];
  #openTiers: CompanyTier[] = [];

  constructor(seller: Seller, board: Board) {
    const price = greatest(seller.accounts, ({ id }) => board.pieces.unitPrice(id)) || 1;
    this.seller = seller;
    this.#board = board;
    this.#accounts = seller.accounts.map((account) => new AccountProblem(account, board));
    this.#tiers = seller.levels.map(
      (level) => new CompanyTier(level, this.#accounts, FIRST_REWARD_STEP * price),
    );
  }

  reopen(): void {
    this.#openTiers = this.#tiers.filter(({ level }) => this.#board.open[level.id]);
    for (const account of this.#accounts) account.reopen();
  }

  /** Marks its best answer on the board, and returns its cost: infinite if nothing is open. */
  solve(): number {
    const best = this.#bestTier();
    this.value = best?.search.value ?? Infinity;
    if (!best) return this.value;
    const { low, high, highPart } = best.search;
    best.take(low, 1 - highPart);
    if (highPart > 0) best.take(high, highPart);
    this.#board.used[best.level.id] = 1;
    return this.value;
  }

  /** After `solve`: its least cost with each of its tiers and options. */
  addOptionValues(values: Float64Array, enough: number): void {
    for (const tier of this.#openTiers) {
      tier.search.refine(tier, enough);
      if (tier.search.value < enough) tier.addOptionValues(values);
    }
  }

  #bestTier(): CompanyTier | undefined {
    for (const account of this.#accounts) account.reprice();
    for (const tier of this.#openTiers) tier.search.estimate(tier);
    for (;;) {
      let best: CompanyTier | undefined;
      let [least, second] = [Infinity, Infinity];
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
