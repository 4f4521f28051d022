import type { Plan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import type { Incumbent } from "../search/incumbent.ts";
import type { Channel } from "./job.ts";

const MS_BETWEEN_EXCHANGES = 10;

export function bare({ production, purchases }: Plan): Plan {
  return { production, purchases };
}

/** Keeps the incumbents of two threads in step. Each checks and prices the other's plans itself. */
export class Exchange {
  /** Set once the other thread has ended with a proof. */
  proof: { details: SolveDetails; bound: number } | undefined;
  readonly #channel: Channel;
  readonly #incumbent: Incumbent;
  #known: { cost: number; bound: number };
  #due = 0;

  constructor(channel: Channel, incumbent: Incumbent) {
    this.#channel = channel;
    this.#incumbent = incumbent;
    this.#known = { cost: incumbent.cost, bound: -Infinity };
  }

  /** Cheap enough to call in any loop. */
  poll(): void {
    if (performance.now() < this.#due) return;
    this.tell();
    const incumbent = this.#incumbent;
    for (let news = this.#channel.take(); news; news = this.#channel.take()) {
      if (news.plan) incumbent.offer(news.plan);
      if (news.bound !== undefined) incumbent.raiseBound(news.bound);
      if (news.details) this.proof = { details: news.details, bound: news.bound ?? -Infinity };
    }
    this.#known = { cost: incumbent.cost, bound: incumbent.bound };
    this.#due = performance.now() + MS_BETWEEN_EXCHANGES;
  }

  /** Sends what has become better. */
  tell(details?: SolveDetails): void {
    const { plan, cost, bound } = this.#incumbent;
    const isBetter = cost < this.#known.cost;
    if (isBetter || bound > this.#known.bound || details)
      this.#channel.send({ plan: plan && isBetter ? bare(plan) : undefined, bound, details });
    this.#known = { cost, bound };
  }
}
