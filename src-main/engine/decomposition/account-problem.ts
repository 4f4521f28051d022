import type { LineProblem, Stall } from "./line-problem.ts";
import type { Account, Level } from "./market-types.ts";
import type { Pieces } from "./pieces.ts";
import { ThresholdSearch, type Rewarded } from "./threshold-search.ts";

/** As a fraction of a unit's price. */
export const FIRST_REWARD_STEP = 3e-4;

/** An account at one rate, whatever it takes to get that rate. */
class AtRate implements Rewarded {
  amount = 0;
  readonly #account: Account;
  readonly #pieces: Pieces;
  readonly #constant: number;
  rate: number;

  constructor(account: Account, pieces: Pieces, rate: number, constant = 0) {
    this.#account = account;
    this.#pieces = pieces;
    this.rate = rate;
    this.#constant = constant;
  }

  valueAt(reward: number, weight = 0): number {
    const { id, settled } = this.#account;
    const value = this.#pieces.cheapest(id, 1 - this.rate, reward, weight);
    this.amount = this.#pieces.amount + settled.amount;
    return value + this.#constant + (1 - this.rate) * settled.volume - reward * settled.amount;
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
  readonly #stall: Stall;
  readonly #lines: LineProblem[];
  readonly #atCompanyRate: AtRate;
  /** Highest rate first. */
  readonly #tiers: OwnTier[];
  #openTiers: OwnTier[] = [];
  readonly #rateAnyway: number;

  constructor(account: Account, pieces: Pieces) {
    const step = FIRST_REWARD_STEP * (account.unitPrice || 1);
    this.account = account;
    this.#stall = pieces.stall;
    this.#lines = pieces.lines[account.id] ?? [];
    this.#rateAnyway = account.levels[0]?.rate ?? 0;
    this.#atCompanyRate = new AtRate(account, pieces, 0);
    this.#tiers = account.levels.toReversed().map((level) => ({
      level,
      subject: new AtRate(account, pieces, level.rate, level.constant),
      search: new ThresholdSearch(level.from, step),
    }));
  }

  /** Call when `open` has changed. */
  reopen(): void {
    for (const line of this.#lines) line.reopen();
    this.#openTiers = this.#tiers.filter(
      ({ level }) => level.rate > 0 && this.#stall.open[level.id],
    );
  }

  /** Call when the prices have changed. */
  reprice(): void {
    for (const line of this.#lines) line.reprice();
    for (const { search, subject } of this.#openTiers) search.estimate(subject);
  }

  weigh(companyRate: number, reward: number): void {
    this.companyValue = Infinity;
    if (this.#stall.open[this.account.companyOption] && companyRate >= this.#rateAnyway) {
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
    const { used } = this.#stall;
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

  /** The cost of selling nothing: infinite where that is no longer allowed. */
  get idleCost(): number {
    let cost = this.#stall.open[this.account.companyOption] ? 0 : Infinity;
    for (const line of this.#lines) cost += line.idleCost;
    return cost;
  }

  takeNothing(): void {
    this.#stall.used[this.account.companyOption] = 1;
    for (const line of this.#lines) line.takeNothing(1);
  }

  /**
   * After `weigh`: lowers the entry in `values` of each option and band to the account's value with
   * it, plus that of the `others`.
   */
  addOptionValues(
    values: Float64Array,
    companyRate: number,
    reward: number,
    others: number,
    enough: number,
  ): void {
    const lower = (id: number, value: number, rate: number, ownReward: number): void => {
      if (value >= enough) return;
      values[id] = Math.min(values[id] ?? Infinity, value);
      for (const line of this.#lines) line.addBandValues(values, 1 - rate, ownReward, value);
    };
    lower(this.account.companyOption, others + this.companyValue, companyRate, reward);
    for (const tier of this.#openTiers) {
      if (tier.level.rate <= companyRate) return;
      tier.search.refine(tier.subject, Infinity);
      const { id, rate } = tier.level;
      lower(id, others + this.#valueOf(tier, reward), rate, Math.max(reward, tier.search.reward));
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
      // The company's reward alone carries this tier, so no lower one is better, unless by its constant.
      if (reward >= tier.search.reward && tier.level.constant <= 0) return;
    }
  }

  /** Up to the tier's own reward the account stays on the threshold. Beyond it, it takes more. */
  #valueOf({ level, subject, search }: OwnTier, reward: number): number {
    return reward > search.reward ? subject.valueAt(reward) : search.value - reward * level.from;
  }
}
