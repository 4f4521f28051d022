import type { Budget } from "../budget.ts";
import type { EarlierProof } from "../search/earlier-proof.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { Ascent } from "./ascent.ts";
import {
  bestRatedSplit,
  decisionsOf,
  likeliestPicks,
  type Decision,
  type RatedSplit,
} from "./branching.ts";
import type { Market } from "./market-types.ts";
import type { Plans } from "./plans.ts";
import type { Relaxation } from "./relaxation.ts";
import { rootsOf } from "./roots.ts";
import { TrackRecord } from "./track-record.ts";
import { ratesOf, type Picks } from "./picks.ts";

const STEPS_A_ROUND = 10;
/** A node climbs on while a round closes at least `gain` of its distance from the cutoff. */
const ROOT_EFFORT = { leastRounds: 4, mostRounds: 20, gain: 0.04 };
const NODE_EFFORT = {
  leastRounds: 1,
  mostRounds: 6,
  gain: 0.1,
};
const NODES_BETWEEN_GUESSES = { small: 4, large: 64 };
const LEAPS = {
  most: 3,
  mixing: 1,
  gain: 0.05,
};
/** Past this, children start from the multipliers that their parent started from. */
const MOST_MULTIPLIERS_KEPT = 4e7;

interface Node {
  /** 1 for each level and option that is still allowed. */
  open: Uint8Array;
  multipliers: Float64Array;
  bound: number;
  /** The split that made it, and its parent's bound. */
  origin?: { split: RatedSplit; bound: number };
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

/** The LP of a large market costs as much as many nodes. */
export function isLarge({ routes }: Market): boolean {
  return routes.length > 5000;
}

/** Branch and bound over the tiers, lowest bound first. */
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
  readonly #record = new TrackRecord<Decision>();
  readonly #isWhole: boolean;
  #nextGuess = 0;

  /** With `only`, it searches just those options, for plans, and its bound is not reported. */
  constructor(parts: TreeParts, multipliers: Float64Array, only?: Uint8Array) {
    this.#isWhole = !only;
    this.#parts = parts;
    this.rootMultipliers = multipliers;
    this.#decisions = decisionsOf(parts.market);
    this.#ascent = new Ascent(parts.relaxation);
    // An earlier bound only settles its part if a plan is at hand that comes up to it.
    const { proof, incumbent, gap } = parts;
    const usable = proof && incumbent.isWithin(gap, proof.bound) ? proof : undefined;
    this.#closedBound = usable?.bound ?? Infinity;
    this.#waiting = (only ? [only] : rootsOf(parts.market, this.#decisions, usable)).map(
      (open) => ({
        open,
        multipliers,
        bound: -Infinity,
      }),
    );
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
    if (!this.#isWhole) return;
    const waiting = this.#waiting.at(-1)?.bound ?? Infinity;
    const bound = Math.min(current, waiting, this.#closedBound);
    // That there is no plan is for the general model to say.
    if (bound < Infinity) this.#parts.incumbent.raiseBound(bound);
  }

  /** A node with this bound holds no plan that is better by more than the gap. */
  get #cutoff(): number {
    const { plans, gap } = this.#parts;
    const { cost } = plans;
    return cost === Infinity ? cost : cost - Math.abs(cost) * Math.max(gap * 0.999, 1e-11);
  }

  #expand(node: Node): void {
    const { market, relaxation, plans, budget } = this.#parts;
    if (node.bound >= this.#cutoff) return this.#close(node.bound);
    let bound = Math.max(node.bound, this.#climb(node));
    if (budget.isSpent) return this.#wait({ ...node, bound });
    if (node.origin) {
      const { split, bound: before } = node.origin;
      this.#record.note(
        split.decision,
        split.promise,
        Math.max(0, Math.min(bound, this.#cutoff) - before) || 0,
      );
    }
    if (this.nodes++ >= this.#nextGuess && bound < this.#cutoff) {
      const between = isLarge(market)
        ? Math.min(this.nodes, NODES_BETWEEN_GUESSES.large)
        : NODES_BETWEEN_GUESSES.small;
      this.#nextGuess = this.nodes - 1 + between;
      plans.guess(this.#likeliest(node));
    }
    if (bound >= this.#cutoff) return this.#close(bound);

    const { open } = node;
    const { best, used } = this.#ascent;
    const bounds = this.#closeOptions(open);
    if (!bounds) return;
    let choices = this.#decisions;
    if (
      choices.every(
        ({ line, options }) => line || options.filter(({ id }) => open[id]).length === 1,
      )
    ) {
      // Only bands are left to choose, and the LP says exactly which of them it mixes.
      const settled = plans.settle(this.#likeliest(node));
      if (settled === "infeasible") return;
      if (settled === "stopped") return this.#close(bound);
      bound = Math.max(bound, settled.bound);
      for (const { id, low, high } of market.lines.flatMap(({ bands }) => bands))
        used[id] = (settled.mix[low.column] ?? 0) + (settled.mix[high.column] ?? 0);
      choices = choices.filter(({ line }) =>
        line?.bands.every(({ id }) => (used[id] ?? 0) < 1 - 1e-9),
      );
    }
    const split =
      bound < this.#cutoff &&
      bestRatedSplit(choices, open, used, relaxation.stall.costs, this.#record);
    if (!split) return this.#close(bound);
    const hasRoom = this.#waiting.length * relaxation.size < MOST_MULTIPLIERS_KEPT;
    const multipliers = hasRoom ? best.slice() : node.multipliers;
    const [likelier, other] = split.sides;
    for (const [kept, closed] of [
      [other, likelier],
      [likelier, other],
    ] as const) {
      const child = open.slice();
      for (const id of closed) child[id] = 0;
      const least = Math.min(...kept.map((id) => bounds[id] ?? 0));
      this.#wait({
        open: child,
        multipliers,
        bound: Math.max(bound, least),
        origin: { split, bound },
      });
    }
  }

  /** Closes the options whose own bound passes the cutoff. Returns every option's, or `null` if a decision has none left. */
  #closeOptions(open: Uint8Array): Float64Array | null {
    const { relaxation } = this.#parts;
    const cutoff = this.#cutoff;
    relaxation.evaluate(this.#ascent.best);
    const bounds = relaxation.boundsByOption(cutoff);
    bounds.forEach((value, id) => {
      if (!open[id] || value < cutoff) return;
      open[id] = 0;
      this.#close(cutoff);
    });
    return this.#decisions.some(({ options }) => options.every(({ id }) => !open[id]))
      ? null
      : bounds;
  }

  #climb(node: Node): number {
    const { relaxation, budget } = this.#parts;
    const ascent = this.#ascent;
    const isRoot = this.nodes === 0;
    const { leastRounds, mostRounds, gain } = isRoot ? ROOT_EFFORT : NODE_EFFORT;
    const cutoff = this.#cutoff;
    relaxation.restrictTo(node.open);
    ascent.startAt(node.multipliers);
    if (isRoot) this.#reportBound(ascent.bound);
    for (let round = 1; round <= mostRounds && ascent.bound < cutoff && !budget.isSpent; round++) {
      const before = ascent.bound;
      ascent.climb(STEPS_A_ROUND, cutoff);
      if (isRoot) this.#reportBound(ascent.bound);
      const distance = Math.min(cutoff - ascent.bound, 0.01 * Math.abs(ascent.bound));
      if (round >= leastRounds && ascent.bound - before < gain * distance) break;
    }
    for (let leaps = 0; leaps < LEAPS.most && this.#leap(node);) leaps++;
    if (isRoot) this.rootMultipliers = ascent.best.slice();
    return ascent.bound;
  }

  /** Where mixing cannot explain the distance to the cutoff, the steps have stalled, and an LP's prices point the way. */
  #leap(node: Node): boolean {
    const { market, relaxation, plans } = this.#parts;
    const ascent = this.#ascent;
    const distance = this.#cutoff - ascent.bound;
    if (!(distance > 0 && distance < Infinity) || isLarge(market)) return false;
    const split = bestRatedSplit(this.#decisions, node.open, ascent.used, relaxation.stall.costs);
    if ((split?.mixing ?? 0) > LEAPS.mixing * distance) return false;
    const picks = this.#likeliest(node);
    const probed = plans.probe(picks);
    if (typeof probed === "string") return false;
    const before = ascent.bound;
    const target = relaxation.multipliersAt(ratesOf(market, picks), probed.prices, picks.company);
    ascent.leap(target, STEPS_A_ROUND, this.#cutoff);
    return ascent.bound - before > LEAPS.gain * distance;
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
