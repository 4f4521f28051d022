import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import type { SolveProgress } from "#shared/result.ts";
import type { Budget } from "../budget.ts";
import { reportFault } from "../fault.ts";
import { leastPossibleCost } from "../model/floor.ts";

/** A solve that is over by then needs no progress. */
const SECONDS_BEFORE_FIRST_PLAN = 0.1;
const SECONDS_BETWEEN_REPORTS = 0.25;

/** Pricing lets a plan pass a limit or reach a tier by solver noise, which a bound does not allow for. */
const BOUND_NOISE = { relative: 1e-6, absolute: 1e-9 };

interface Listener {
  onProgress?(progress: SolveProgress): void;
}

/** The cheapest checked plan so far, and the best proof of how far it can be from the optimum. */
export class Incumbent {
  plan: PricedPlan | null = null;
  /** The least cost of the plans that the methods leave out. No bound above it is a proof. */
  proofLimit = Infinity;
  #bound: number;
  /** What no plan can cost less than, whatever a method says. */
  readonly #floor: number;
  #reported: { seconds: number; plan: PricedPlan | null } = { seconds: 0, plan: null };
  readonly #case: Case;
  readonly #budget: Budget;
  readonly #hooks: Listener;

  constructor(data: Case, budget: Budget, hooks: Listener) {
    this.#case = data;
    this.#bound = this.#floor = leastPossibleCost(indexOf(lowered(data)));
    this.#budget = budget;
    this.#hooks = hooks;
  }

  get cost(): number {
    return this.plan?.cost ?? Infinity;
  }

  get bound(): number {
    return this.#isBoundFalse ? this.#floor : Math.min(this.#bound, this.proofLimit, this.cost);
  }

  get #isBoundFalse(): boolean {
    const claim = Math.min(this.#bound, this.proofLimit);
    return claim > this.cost + Math.abs(this.cost) * BOUND_NOISE.relative + BOUND_NOISE.absolute;
  }

  /** Returns the plan priced, or `null` if it fails the check. */
  offer(plan: Plan): PricedPlan | null {
    const priced = pricePlan(this.#case, plan).plan;
    if (priced && (!this.plan || isCheaper(priced.cost, this.plan.cost))) this.plan = priced;
    this.#report();
    return priced;
  }

  /** `bound` must hold for the whole case, never for a part with some binaries fixed. */
  raiseBound(bound: number): void {
    if (bound > this.#bound) this.#bound = bound;
    this.#report();
  }

  /**
   * A bound above a priced plan is a fault of the method that gave it, and proves nothing. It ends
   * that method's turn, as any bound that closes the gap does. Call this after the turn.
   */
  dropFalseBound(method = "engine"): boolean {
    if (!this.#isBoundFalse) return false;
    const claim = `The bound ${this.#bound} (${method}) is above a plan that costs ${this.cost}.`;
    this.#bound = this.#floor;
    reportFault(claim);
    return true;
  }

  isWithin(gap: number, bound = this.#bound): boolean {
    const rounding = 1e-10;
    return this.plan !== null && this.cost - bound <= (gap + rounding) * Math.abs(this.cost);
  }

  #report(): void {
    const seconds = this.#budget.secondsUsed;
    const { plan } = this;
    const isFirstPlan = plan !== null && this.#reported.plan === null;
    const wait = isFirstPlan
      ? SECONDS_BEFORE_FIRST_PLAN
      : this.#reported.seconds + SECONDS_BETWEEN_REPORTS;
    if (seconds < wait) return;
    const isNew = plan !== null && plan !== this.#reported.plan;
    this.#reported = { seconds, plan };
    const progress = { seconds, cost: plan?.cost ?? null, bound: this.bound };
    this.#hooks.onProgress?.(isNew ? { ...progress, plan } : progress);
  }
}
