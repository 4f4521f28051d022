import { required, sum } from "../../../src-shared/collections.ts";
import type { Board } from "./account-problem.ts";
import type { Market } from "./market.ts";
import { Pieces } from "./pieces.ts";
import { SellerProblem } from "./seller-problem.ts";

/**
 * A Lagrangian relaxation that lets every seller choose alone. Each need has a value, shared out as
 * prices among the pieces of each of its routes; a seller is paid the price of each piece it takes.
 * For any such prices,
 *
 *     Σ need values + Σ sellers' least costs, net of their pay
 *
 * is a lower bound on every plan. The multipliers are the needs' values, then one shift a piece.
 */
export class Relaxation {
  readonly size: number;
  /** The money at stake behind each multiplier, which sets the size of its steps. */
  readonly weights: Float64Array;
  /** A need is worth no more than its route without discounts costs. */
  readonly ceilings: Float64Array;
  /** Of the last `evaluate`. */
  readonly slope: Float64Array;
  readonly board: Board;
  readonly unitPrices: number[];
  evaluations = 0;
  readonly #market: Market;
  readonly #sellers: SellerProblem[];
  readonly #routeNeeds: Int32Array;
  readonly #routeCosts: Float64Array;
  readonly #routeStarts: Int32Array;
  readonly #routePieces: Int32Array;
  /** Each piece's part of its route's volume. */
  readonly #shares: Float64Array;
  #value = 0;

  constructor(market: Market) {
    const { needs, levelCount } = market;
    const pieces = new Pieces(market);
    this.#market = market;
    this.unitPrices = market.accounts.map(({ id }) => pieces.unitPrice(id));
    this.board = { pieces, open: new Uint8Array(levelCount), used: new Float64Array(levelCount) };
    this.#sellers = market.sellers.map((seller) => new SellerProblem(seller, this.board));
    this.size = needs.length + pieces.count;
    this.slope = new Float64Array(this.size);
    this.weights = new Float64Array(this.size);
    this.ceilings = new Float64Array(this.size).fill(Infinity);
    this.#shares = new Float64Array(pieces.count);

    const [routeNeeds, costs, starts, positions]: [number[], number[], number[], number[]] = [
      [],
      [],
      [0],
      [],
    ];
    needs.forEach((routes, need) => {
      for (const route of routes) {
        const volume = sum(route.pieces, (piece) => piece.volume);
        this.weights[need] = Math.max(this.weights[need] ?? 0, volume || route.cost);
        if (route.pieces.length === 0) {
          this.ceilings[need] = route.cost;
          continue;
        }
        for (const piece of route.pieces) {
          const position = required(pieces.position.get(piece));
          positions.push(position);
          this.#shares[position] = volume > 0 ? piece.volume / volume : 1 / route.pieces.length;
          this.weights[needs.length + position] = route.pieces.length > 1 ? piece.volume : 0;
        }
        routeNeeds.push(need);
        costs.push(route.cost);
        starts.push(positions.length);
      }
    });
    this.#routeNeeds = new Int32Array(routeNeeds);
    this.#routeCosts = new Float64Array(costs);
    this.#routeStarts = new Int32Array(starts);
    this.#routePieces = new Int32Array(positions);
  }

  /** Multipliers that pay each account its price at the given rate. */
  multipliersAt(rates: ArrayLike<number>): Float64Array {
    const { needs } = this.#market;
    const multipliers = new Float64Array(this.size).fill(Infinity);
    needs.forEach((routes, need) => {
      for (const route of routes) {
        let cost = route.cost;
        for (const piece of route.pieces) {
          const price = piece.volume * (1 - (rates[piece.account.id] ?? 0));
          multipliers[needs.length + required(this.board.pieces.position.get(piece))] = price;
          cost += price;
        }
        multipliers[need] = Math.min(multipliers[need] ?? 0, cost);
      }
    });
    return multipliers;
  }

  restrictTo(open: Uint8Array): void {
    this.board.open.set(open);
    for (const seller of this.#sellers) seller.reopen();
  }

  /** The bound at these multipliers. It sets `slope`, and the board's `used` and `taken`. */
  evaluate(multipliers: Float64Array): number {
    const { pieces, used } = this.board;
    this.evaluations++;
    this.#setPrices(multipliers);
    pieces.taken.fill(0);
    used.fill(0);
    let value = this.#market.settledCost;
    for (let need = 0; need < this.#market.needs.length; need++) value += multipliers[need] ?? 0;
    for (const seller of this.#sellers) value += seller.solve();
    this.#setSlope();
    return (this.#value = value);
  }

  /** After `evaluate`: a bound for each level and option, were it chosen. Past `cutoff` it is infinite. */
  boundsByOption(cutoff: number): Float64Array {
    const bounds = new Float64Array(this.#market.levelCount).fill(Infinity);
    for (const problem of this.#sellers) {
      const others = this.#value - problem.value;
      const { levels, accounts } = problem.seller;
      problem.addOptionValues(bounds, cutoff - others);
      const [first, last] = [levels[0]?.id ?? 0, accounts.at(-1)?.levels.at(-1)?.id ?? 0];
      for (let id = first; id <= last; id++) bounds[id] = (bounds[id] ?? 0) + others;
    }
    return bounds;
  }

  #setPrices(multipliers: Float64Array): void {
    const { prices } = this.board.pieces;
    const shifts = multipliers.subarray(this.#market.needs.length);
    const [starts, positions, shares] = [this.#routeStarts, this.#routePieces, this.#shares];
    for (let route = 0; route < this.#routeNeeds.length; route++) {
      const start = starts[route] ?? 0;
      const end = starts[route + 1] ?? 0;
      let rest = (multipliers[this.#routeNeeds[route] ?? 0] ?? 0) - (this.#routeCosts[route] ?? 0);
      for (let at = start; at < end; at++) rest -= shifts[positions[at] ?? 0] ?? 0;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        prices[piece] = (shifts[piece] ?? 0) + (shares[piece] ?? 0) * rest;
      }
    }
  }

  #setSlope(): void {
    const { slope } = this;
    const { taken } = this.board.pieces;
    const needCount = this.#market.needs.length;
    const [starts, positions, shares] = [this.#routeStarts, this.#routePieces, this.#shares];
    slope.fill(1, 0, needCount);
    for (let route = 0; route < this.#routeNeeds.length; route++) {
      const start = starts[route] ?? 0;
      const end = starts[route + 1] ?? 0;
      let part = 0;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        part += (shares[piece] ?? 0) * (taken[piece] ?? 0);
      }
      const need = this.#routeNeeds[route] ?? 0;
      slope[need] = (slope[need] ?? 0) - part;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        slope[needCount + piece] = part - (taken[piece] ?? 0);
      }
    }
  }
}
