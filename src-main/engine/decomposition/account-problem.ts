import type { Account, Level } from "./market.ts";
import type { Pieces } from "./pieces.ts";
import { ThresholdSearch, type Rewarded } from "./threshold-search.ts";

/** As a fraction of a unit's price. */
export const FIRST_REWARD_STEP = 3e-4;

/** What the sellers' problems share. Both arrays are indexed by level or option. */
export interface Board {
  pieces: Pieces;
  /** 1 where the node of the search still allows it. */
  open: Uint8Array;
  /** How much of it the sellers' best answers use, from 0 to 1. */
  used: Float64Array;
}

/** An account at one rate, whatever it takes to get that rate. */
class AtRate implements Rewarded {
  amount = 0;
  readonly #account: Account;
  readonly #pieces: Pieces;
  rate: number;

  constructor(account: Account, pieces: Pieces, rate: number) {
    this.#account = account;
    this.#pieces = pieces;
    this.rate = rate;
  }

  valueAt(reward: number, weight = 0): number {
    const { id, settled } = this.#account;
    const value = this.#pieces.cheapest(id, 1 - this.rate, reward, weight);
    this.amount = this.#pieces.amount + settled.amount;
    return value + (1 - this.rate) * settled.volume - reward * settled.amount;
  }
}

interface OwnTier {
  level: Level;
  subject: AtRate;
  search: ThresholdSearch;
}

/**
 * One account's best answer to the piece prices, given a company rate and a reward for each unit
 * toward the company's threshold. It takes the company's rate, or a higher one of its own.
 */
export class AccountProblem {
  readonly account: Account;
  /** The results of the last `weigh`. A value is infinite where that option is closed. */
  companyValue = 0;
  companyAmount = 0;
  ownValue = 0;
  ownAmount = 0;
  #bestOwn: OwnTier | undefined;
  readonly #board: Board;
  readonly #atCompanyRate: AtRate;
  /** Highest rate first. */
  readonly #tiers: OwnTier[];
  #openTiers: OwnTier[] = [];
  readonly #rateAnyway: number;

  constructor(account: Account, board: Board) {
    const step = FIRST_REWARD_STEP * (board.pieces.unitPrice(account.id) || 1);
    this.account = account;
    this.#board = board;
    this.#rateAnyway = account.levels[0]?.rate ?? 0;
    this.#atCompanyRate = new AtRate(account, board.pieces, 0);
    this.#tiers = account.levels.toReversed().map((level) => ({
      level,
      subject: new AtRate(account, board.pieces, level.rate),
      search: new ThresholdSearch(level.from, step),
    }));
  }

  /** Call when `open` has changed. */
  reopen(): void {
    this.#openTiers = this.#tiers.filter(
      ({ level }) => level.rate > 0 && this.#board.open[level.id],
    );
  }

  /** Call when the prices have changed. */
  reprice(): void {
    for (const { search, subject } of this.#openTiers) search.estimate(subject);
  }

  weigh(companyRate: number, reward: number): void {
    this.companyValue = Infinity;
    if (this.#board.open[this.account.companyOption] && companyRate >= this.#rateAnyway) {
      this.#atCompanyRate.rate = companyRate;
      this.companyValue = this.#atCompanyRate.valueAt(reward);
      this.companyAmount = this.#atCompanyRate.amount;
    }
    // An estimate is a lower bound, so only the tier that looks best needs its exact value.
    for (;;) {
      this.#findBestOwn(companyRate, reward);
      const best = this.#bestOwn;
      if (!best || best.search.isExact || this.ownValue >= this.companyValue) return;
      best.search.refine(best.subject, Infinity);
    }
  }

  /** Marks what the last `weigh` found, at the company's rate or at the account's own. */
  take(atCompanyRate: boolean, reward: number, weight: number): void {
    const { used } = this.#board;
    const own = atCompanyRate ? undefined : this.#bestOwn;
    const option = own ? own.level.id : this.account.companyOption;
    used[option] = (used[option] ?? 0) + weight;
    if (!own) this.#atCompanyRate.valueAt(reward, weight);
    else if (reward >= own.search.reward) own.subject.valueAt(reward, weight);
    else {
      const { low, high, highPart } = own.search;
      own.subject.valueAt(low, weight * (1 - highPart));
      if (highPart > 0) own.subject.valueAt(high, weight * highPart);
    }
  }

  /** Each own tier above the company's rate, with its exact value. */
  forEachOwnTier(
    companyRate: number,
    reward: number,
    visit: (level: Level, value: number) => void,
  ): void {
    for (const tier of this.#openTiers) {
      if (tier.level.rate <= companyRate) return;
      tier.search.refine(tier.subject, Infinity);
      visit(tier.level, this.#valueOf(tier, reward));
    }
  }

  #findBestOwn(companyRate: number, reward: number): void {
    this.ownValue = Infinity;
    this.#bestOwn = undefined;
    for (const tier of this.#openTiers) {
      if (tier.level.rate <= companyRate) return;
      const value = this.#valueOf(tier, reward);
      if (value < this.ownValue) {
        this.ownValue = value;
        this.ownAmount = reward > tier.search.reward ? tier.subject.amount : tier.search.amount;
        this.#bestOwn = tier;
      }
      // The company's reward alone carries this tier, so no lower one can be better.
      if (reward >= tier.search.reward) return;
    }
  }

  /** Up to the tier's own reward the account stays on the threshold. Beyond it, it takes more. */
  #valueOf({ level, subject, search }: OwnTier, reward: number): number {
    return reward > search.reward ? subject.valueAt(reward) : search.value - reward * level.from;
  }
}
