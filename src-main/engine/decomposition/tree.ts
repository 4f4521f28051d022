import type { Budget } from "../budget.ts";
import type { EarlierProof } from "../search/earlier-proof.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { Ascent } from "./ascent.ts";
import { bestSplit, decisionsOf, likeliestPicks, type Decision } from "./branching.ts";
import type { Market } from "./market.ts";
import type { Plans } from "./plans.ts";
import type { Relaxation } from "./relaxation.ts";
import { rootsOf } from "./roots.ts";
import type { Picks } from "./picks.ts";

const STEPS_A_ROUND = 10;
/** A node climbs on while a round closes at least `gain` of its distance from the cutoff. */
const ROOT_EFFORT = { leastRounds: 4, mostRounds: 20, gain: 0.04 };
const NODE_EFFORT = { leastRounds: 1, mostRounds: 6, gain: 0.1 };
/** Past this, children start from the multipliers that their parent started from. */
const MOST_MULTIPLIERS_KEPT = 4e7;

interface Node {
  /** 1 for each level and option that is still allowed. */
  open: Uint8Array;
  multipliers: Float64Array;
  bound: number;
}

export interface TreeParts {
  market: Market;
  relaxation: Relaxation;
  plans: Plans;
  incumbent: Incumbent;
  gap: number;
  proof?: EarlierProof;
  budget: Budget;
}

/** Branch and bound over the tiers, lowest bound first. It needs a plan to start with. */
export class Tree {
  nodes = 0;
  /** The best known for the whole market. */
  rootMultipliers: Float64Array;
  readonly #parts: TreeParts;
  readonly #ascent: Ascent;
  readonly #decisions: Decision[];
  /** By falling bound. */
  readonly #waiting: Node[];
  /** The least bound of all that is closed. */
  #closedBound: number;

  constructor(parts: TreeParts, multipliers: Float64Array) {
    this.#parts = parts;
    this.rootMultipliers = multipliers;
    this.#decisions = decisionsOf(parts.market);
    this.#ascent = new Ascent(parts.relaxation);
    // An earlier bound only settles its part if a plan is at hand that comes up to it.
    const { proof, incumbent, gap } = parts;
    const usable = proof && incumbent.isWithin(gap, proof.bound) ? proof : undefined;
    this.#closedBound = usable?.bound ?? Infinity;
    this.#waiting = rootsOf(parts.market, this.#decisions, usable).map((open) => ({
      open,
      multipliers,
      bound: 0,
    }));
    this.#reportBound();
  }

  get isDone(): boolean {
    return this.#waiting.length === 0;
  }

  /** Goes on for about this many evaluations of the relaxation. */
  search(evaluations: number): void {
    const { relaxation, budget } = this.#parts;
    const end = relaxation.evaluations + evaluations;
    while (relaxation.evaluations < end && !budget.isSpent) {
      const node = this.#waiting.pop();
      if (!node) return;
      this.#expand(node);
      this.#reportBound();
    }
  }

  /** `current` is the bound of a node that is out of the queue. */
  #reportBound(current = Infinity): void {
    const waiting = this.#waiting.at(-1)?.bound ?? Infinity;
    this.#parts.incumbent.raiseBound(Math.min(current, waiting, this.#closedBound));
  }

  /** A node with this bound holds no plan that is better by more than the gap. */
  get #cutoff(): number {
    const { incumbent, gap } = this.#parts;
    return incumbent.cost * (1 - Math.max(gap * 0.999, 1e-11));
  }

  #expand(node: Node): void {
    const { market, relaxation, plans, budget } = this.#parts;
    if (node.bound >= this.#cutoff) return this.#close(node.bound);
    const bound = Math.max(node.bound, this.#climb(node));
    if (budget.isSpent) return this.#wait({ ...node, bound });
    // The LP of a large market costs as much as many nodes.
    const nodesBetweenGuesses = market.routes.length > 5000 ? 64 : 4;
    if (this.nodes++ % nodesBetweenGuesses === 0 && bound < this.#cutoff)
      plans.guess(this.#likeliest(node));
    const cutoff = this.#cutoff;
    if (bound >= cutoff) return this.#close(bound);

    const { open } = node;
    relaxation.evaluate(this.#ascent.best);
    const bounds = relaxation.boundsByOption(cutoff);
    bounds.forEach((value, id) => {
      if (!open[id] || value < cutoff) return;
      open[id] = 0;
      this.#close(cutoff);
    });
    if (this.#decisions.some(({ options }) => options.every(({ id }) => !open[id]))) return;

    const split = bestSplit(this.#decisions, open, this.#ascent.used, relaxation.unitPrices);
    if (!split) return this.#close(Math.max(bound, plans.settle(this.#likeliest(node))));
    const hasRoom = this.#waiting.length * relaxation.size < MOST_MULTIPLIERS_KEPT;
    const multipliers = hasRoom ? this.#ascent.best.slice() : node.multipliers;
    const [likelier, other] = split;
    for (const [kept, closed] of [
      [other, likelier],
      [likelier, other],
    ] as const) {
      const child = open.slice();
      for (const id of closed) child[id] = 0;
      const least = Math.min(...kept.map((id) => bounds[id] ?? 0));
      this.#wait({ open: child, multipliers, bound: Math.max(bound, least) });
    }
  }

  #climb({ open, multipliers }: Node): number {
    const { relaxation, budget } = this.#parts;
    const ascent = this.#ascent;
    const isRoot = this.nodes === 0;
    const { leastRounds, mostRounds, gain } = isRoot ? ROOT_EFFORT : NODE_EFFORT;
    const cutoff = this.#cutoff;
    relaxation.restrictTo(open);
    ascent.startAt(multipliers);
    if (isRoot) this.#reportBound(ascent.bound);
    for (let round = 1; round <= mostRounds && ascent.bound < cutoff && !budget.isSpent; round++) {
      const before = ascent.bound;
      ascent.climb(STEPS_A_ROUND, cutoff);
      if (isRoot) this.#reportBound(ascent.bound);
      if (round >= leastRounds && ascent.bound - before < gain * (cutoff - ascent.bound)) break;
    }
    if (isRoot) this.rootMultipliers = ascent.best.slice();
    return ascent.bound;
  }

  #likeliest({ open }: Node): Picks {
    return likeliestPicks(this.#parts.market, this.#decisions, open, this.#ascent.used);
  }

  #wait(node: Node): void {
    this.#waiting.splice(
      this.#waiting.findLastIndex(({ bound }) => bound >= node.bound) + 1,
      0,
      node,
    );
  }

  #close(bound: number): void {
    this.#closedBound = Math.min(this.#closedBound, bound);
  }
}
