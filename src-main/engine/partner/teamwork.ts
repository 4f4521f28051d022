import type { Budget } from "../budget.ts";
import type { Found, Search } from "../search/search.ts";
import { bare, Exchange } from "./exchange.ts";
import type { Channel, PartnerJob, StartPartner } from "./job.ts";

/** A thread takes about this long to start, so a shorter solve is left alone. */
const SECONDS_BEFORE_A_PARTNER = 0.4;

const SILENT: Channel = { take: () => undefined, send: () => undefined };

/** A solve's side of its work with a partner on a second core. */
export class Teamwork {
  /** The solve's own. Asking it whether it is spent also trades news, and a proof from either side spends it. */
  readonly budget: Budget;
  readonly #search: Search;
  readonly #start: StartPartner;
  #partner: { exchange: Exchange; stop(): void } | undefined;
  #isWanted = false;

  constructor(search: Search, start: StartPartner) {
    const { budget, incumbent, gap } = search;
    this.#search = search;
    this.#start = start;
    this.budget = budget.until(() => {
      if (this.#isWanted) this.startIfLong();
      this.#partner?.exchange.poll();
      return this.isStarted && incumbent.isWithin(gap, incumbent.bound);
    });
  }

  get isStarted(): boolean {
    return this.#partner !== undefined;
  }

  /** The partner's, if it has one that the best plan meets. */
  get proof(): Found | undefined {
    const { incumbent, gap } = this.#search;
    const { details, bound = Infinity } = this.#partner?.exchange.proof ?? {};
    const isSound = bound <= incumbent.cost + 1e-6 * Math.abs(incumbent.cost);
    return details && isSound && incumbent.isWithin(gap, bound)
      ? { details, isInfeasible: false }
      : undefined;
  }

  startIfLong(tiers?: PartnerJob["tiers"]): void {
    const { index, incumbent, gap, budget } = this.#search;
    if (this.#partner || budget.secondsUsed < SECONDS_BEFORE_A_PARTNER) return;
    const plan = incumbent.plan ? bare(incumbent.plan) : undefined;
    const partner = this.#start({ case: index.case, gap, plan, tiers });
    // A partner written for the first release cannot be told anything, and reports no plans.
    const channel = typeof partner.send === "function" ? partner : SILENT;
    this.#partner = { exchange: new Exchange(channel, incumbent), stop: () => partner.stop() };
  }

  /** For the general model, which stays inside the solver and only asks its budget. */
  startWhenLong(): void {
    this.#isWanted = true;
  }

  end(): void {
    this.#partner?.stop();
  }
}
