import type { Ledger } from "./ledger.ts";
import type { Band, Line, Market } from "./market-types.ts";
import { tiesOf } from "./pieces.ts";

/** Follows each line along its bands as the annealing draws on it, and books that with the accounts. */
export class LineLedger {
  readonly #states: {
    line: Line;
    noise: number;
    drawn: number;
    amount: number;
    volume: number;
    cost: number;
  }[];
  readonly #costs: Float64Array;
  readonly #ledger: Ledger;

  /** What a corner brings to a deal is little, and counts at its full volume. */
  constructor(market: Market, costs: Float64Array, ledger: Ledger) {
    const { lines } = market;
    this.#costs = costs.slice();
    for (const { column, piece } of tiesOf(market))
      this.#costs[column] = (this.#costs[column] ?? 0) + piece.volume;
    this.#ledger = ledger;
    this.#states = lines.map((line) => {
      const noise = 1e-9 * (line.bands.at(-1)?.high.drawn ?? 0);
      return { line, noise, drawn: 0, amount: 0, volume: 0, cost: 0 };
    });
    for (const { id, settled } of lines) this.draw(id, settled);
  }

  /** Returns by how much the total cost changes. */
  draw(id: number, quantity: number): number {
    const state = this.#states[id];
    if (!state) return 0;
    const { bands, account, price } = state.line;
    const drawn = (state.drawn += quantity);
    let at = 0;
    while (at + 1 < bands.length && drawn > (bands[at] as Band).high.drawn + state.noise) at++;
    const { low, high } = bands[at] as Band;
    const along =
      high.drawn > low.drawn ? Math.min(1, (drawn - low.drawn) / (high.drawn - low.drawn)) : 0;
    const amount = low.amount + along * (high.amount - low.amount);
    const volume = low.volume + along * (high.volume - low.volume);
    const atLow = this.#costs[low.column] ?? 0;
    const beyond = 2 * price * Math.max(0, drawn - high.drawn);
    const cost = atLow + along * ((this.#costs[high.column] ?? 0) - atLow) + beyond;
    const change =
      cost -
      state.cost +
      this.#ledger.add(account.id, amount - state.amount, volume - state.volume);
    state.amount = amount;
    state.volume = volume;
    state.cost = cost;
    return change;
  }
}
