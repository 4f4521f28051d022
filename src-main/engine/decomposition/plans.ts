import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Budget } from "../budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import type { Allocation } from "./allocation.ts";
import { planOf, type Way } from "./choices.ts";
import type { Market } from "./market.ts";
import { appraise, keyOfPicks, type Mix, type Picks } from "./picks.ts";

/** Turns picks into plans, and hands every plan that looks best to the incumbent for its check. */
export class Plans {
  best: { cost: number; mix: Mix; picks: Picks } | undefined;
  readonly #market: Market;
  readonly #allocation: Allocation;
  readonly #incumbent: Incumbent;
  readonly #budget: Budget;
  readonly #guessed = new Set<string>();
  /** No plan that earns these picks, and is paid no better, costs less. */
  readonly #bounds = new Map<string, number>();

  constructor(market: Market, allocation: Allocation, incumbent: Incumbent, budget: Budget) {
    this.#market = market;
    this.#allocation = allocation;
    this.#incumbent = incumbent;
    this.#budget = budget;
  }

  /** A bound on the plans with exactly these picks, or `-Infinity` if time ran out. */
  settle(picks: Picks): number {
    const key = keyOfPicks(picks);
    const known = this.#bounds.get(key);
    if (known !== undefined) return known;
    const mix = this.#allocation.solve(picks, this.#budget);
    if (this.#allocation.outcome === "stopped") return -Infinity;
    const bound = mix ? this.offer(mix).cost : Infinity;
    this.#bounds.set(key, bound);
    return bound;
  }

  /** Aims at picks that may be out of reach, then settles on those that the mix earns. */
  guess(picks: Picks): void {
    const key = keyOfPicks(picks);
    if (this.#guessed.has(key)) return;
    this.#guessed.add(key);
    const mix = this.#allocation.solve(picks, this.#budget, true);
    if (!mix) return;
    const found = this.offer(mix);
    if (keyOfPicks(found.picks) === key) this.#bounds.set(key, found.cost);
    else this.settle(found.picks);
  }

  offer(mix: Mix): { cost: number; picks: Picks } {
    const found = appraise(this.#market, mix);
    if (this.best && !isCheaper(found.cost, this.best.cost)) return found;
    this.best = { ...found, mix };
    if (found.cost < this.#incumbent.cost) {
      const { settled, routes } = this.#market;
      const parts: [Way, number][] = settled.map((way) => [way, 1]);
      routes.forEach(({ way }, at) => mix[at] && parts.push([way, mix[at]]));
      this.#incumbent.offer(planOf(parts));
    }
    return found;
  }
}
