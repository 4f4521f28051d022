import { isCheaper } from "#shared/pricing/tolerance.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { Budget } from "../budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { MILD_PENALTY, type Allocated, type Allocation } from "./allocation.ts";
import { appraise, type Appraisal } from "./appraise.ts";
import type { Market } from "./market-types.ts";
import { keyOfPicks, type Mix, type Picks } from "./picks.ts";
import { planOf, type Way } from "./way.ts";

/** For falling short of the picks, as a multiple of the goods' price. */
const PENALTY = { guess: MILD_PENALTY, probe: 30 };
/** The figures of solved LPs that are kept. */
const MOST_KEPT = 4e6;

type Answer = ReturnType<Allocation["allocate"]>;

/** Turns picks into plans, and hands every plan that looks best to the incumbent for its check. */
export class Plans {
  /** The market's best. Where the market loosens the case, it may fail the check. */
  best: Appraisal | undefined;
  readonly #market: Market;
  readonly #allocation: Allocation;
  readonly #incumbent: Incumbent;
  readonly #budget: Budget;
  readonly #tried = new Set<string>();
  readonly #answers = new Map<string, Answer>();

  constructor(market: Market, allocation: Allocation, incumbent: Incumbent, budget: Budget) {
    this.#market = market;
    this.#allocation = allocation;
    this.#incumbent = incumbent;
    this.#budget = budget;
  }

  /** The cost of the best plan that is known, checked or not. */
  get cost(): number {
    return Math.min(this.best?.cost ?? Infinity, this.#incumbent.cost);
  }

  /** The LP of exactly these picks. */
  settle(picks: Picks): Answer {
    const probed = this.#answers.get(keyOfPicks(this.#market, picks));
    return typeof probed === "object" && !probed.isShort ? probed : this.#solve(picks, 0);
  }

  /** Their LP with a steep penalty, whose prices tell why they are dear or out of reach. */
  probe(picks: Picks): Answer {
    const key = keyOfPicks(this.#market, picks);
    const known = this.#answers.get(key);
    if (known) return known;
    const answer = this.#solve(picks, PENALTY.probe);
    if (this.#answers.size * this.#market.columns.length > MOST_KEPT) this.#answers.clear();
    if (answer !== "stopped") this.#answers.set(key, answer);
    return answer;
  }

  /** Aims at picks that may be out of reach, then settles on those that the mix earns. */
  guess(picks: Picks): void {
    if (this.#isNew(picks)) this.#solve(picks, PENALTY.guess, true);
  }

  offer(mix: Mix): Appraisal {
    const found = appraise(this.#market, mix);
    if (found.cost === Infinity) return found;
    if (!this.best || isCheaper(found.cost, this.best.cost)) this.best = found;
    if (!this.#incumbent.plan || isCheaper(found.cost, this.#incumbent.cost))
      this.#incumbent.offer(this.planOf(found.mix));
    return found;
  }

  planOf(mix: Mix): Plan {
    const { settled, columns } = this.#market;
    const parts: [Way, number][] = settled.map((way) => [way, 1]);
    columns.forEach(({ way }, at) => mix[at] && parts.push([way, mix[at]]));
    return planOf(parts);
  }

  #isNew(picks: Picks): boolean {
    const { size } = this.#tried;
    return this.#tried.add(keyOfPicks(this.#market, picks)).size > size;
  }

  /** A mix that is not worth its LP's bound has earned other picks, whose own LP may do better. */
  #solve(picks: Picks, penalty: number, isGuess = false): Answer {
    const answer = this.#allocation.allocate(picks, this.#budget, penalty);
    if (typeof answer === "string") return answer;
    const found = this.offer(answer.mix);
    if (
      isWorthSettling(answer, found, isGuess ? Infinity : this.cost) &&
      this.#isNew(found.picks)
    ) {
      const settled = this.#allocation.allocate(found.picks, this.#budget);
      if (typeof settled !== "string") this.offer(settled.mix);
    }
    return answer;
  }
}

function isWorthSettling({ bound }: Allocated, { cost }: Appraisal, best: number): boolean {
  return Math.abs(cost - bound) > 1e-9 * Math.abs(bound) && Math.min(cost, bound) <= best;
}
