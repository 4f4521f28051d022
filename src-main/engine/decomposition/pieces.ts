import { greatest, required } from "#shared/collections.ts";
import type { Market, Piece } from "./market.ts";

/**
 * Every piece of a market in flat arrays, by account and then by need, for the search's inner loop.
 * An account takes at most one piece of each need, and is paid the piece's `price` for it.
 */
export class Pieces {
  readonly count: number;
  readonly position = new Map<Piece, number>();
  readonly volumes: Float64Array;
  readonly prices: Float64Array;
  /** How much of each piece the accounts have taken, from 0 to 1. */
  readonly taken: Float64Array;
  /** The amount that the last `cheapest` took. */
  amount = 0;
  readonly #amounts: Float64Array;
  /** Capacities are held here for a piece that is alone in its need, and otherwise only as limits. */
  readonly #mostParts: Float64Array;
  readonly #firstGroups: Int32Array;
  readonly #groupStarts: Int32Array;
  /** The cost of taking no piece: infinite where every way of the need has one. */
  readonly #groupRefusals: Float64Array;

  constructor({ needs, accounts }: Market) {
    const groups = accounts.map((): { need: number; pieces: Piece[] }[] => []);
    needs.forEach((routes, need) => {
      for (const route of routes)
        for (const piece of route.pieces) {
          const own = required(groups[piece.account.id]);
          if (own.at(-1)?.need !== need) own.push({ need, pieces: [] });
          own.at(-1)?.pieces.push(piece);
        }
    });
    const [firstGroups, starts, refusals, all]: [number[], number[], number[], Piece[]] = [
      [0],
      [0],
      [],
      [],
    ];
    const mostParts: number[] = [];
    for (const own of groups) {
      for (const { need, pieces } of own) {
        for (const piece of pieces) this.position.set(piece, all.push(piece) - 1);
        mostParts.push(...pieces.map(({ mostPart }) => (pieces.length === 1 ? mostPart : 1)));
        starts.push(all.length);
        refusals.push(pieces.length === needs[need]?.length ? Infinity : 0);
      }
      firstGroups.push(refusals.length);
    }
    this.count = all.length;
    this.volumes = new Float64Array(all.map((piece) => piece.volume));
    this.#amounts = new Float64Array(all.map((piece) => piece.amount));
    this.#mostParts = new Float64Array(mostParts);
    this.prices = new Float64Array(all.length);
    this.taken = new Float64Array(all.length);
    this.#firstGroups = new Int32Array(firstGroups);
    this.#groupStarts = new Int32Array(starts);
    this.#groupRefusals = new Float64Array(refusals);
  }

  /** Money per unit of amount at one account, roughly. */
  unitPrice(account: number): number {
    const [first, end] = [account, account + 1].map(
      (at) => this.#groupStarts[this.#firstGroups[at] ?? 0],
    );
    const largest = (values: Float64Array): number =>
      greatest(values.subarray(first, end), (value) => value);
    return largest(this.volumes) / largest(this.#amounts) || 0;
  }

  /**
   * The least Σ (keep × volume − reward × amount − price) that an account can take. With a `weight`,
   * the pieces are marked as taken by that much.
   */
  cheapest(account: number, keep: number, reward: number, weight: number): number {
    const { volumes, prices } = this;
    const amounts = this.#amounts;
    const starts = this.#groupStarts;
    const refusals = this.#groupRefusals;
    const lastGroup = this.#firstGroups[account + 1] ?? 0;
    let group = this.#firstGroups[account] ?? 0;
    let piece = starts[group] ?? 0;
    let total = 0;
    let amount = 0;
    for (; group < lastGroup; group++) {
      const end = starts[group + 1] ?? 0;
      let least = refusals[group] ?? 0;
      let best = -1;
      for (; piece < end; piece++) {
        const cost =
          keep * (volumes[piece] ?? 0) - reward * (amounts[piece] ?? 0) - (prices[piece] ?? 0);
        if (cost < least) {
          least = cost;
          best = piece;
        }
      }
      if (best < 0) continue;
      const part = this.#mostParts[best] ?? 1;
      total += part * least;
      amount += part * (amounts[best] ?? 0);
      if (weight > 0) this.taken[best] = (this.taken[best] ?? 0) + part * weight;
    }
    this.amount = amount;
    return total;
  }
}
