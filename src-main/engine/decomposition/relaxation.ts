import { addTo, required, sum } from "#shared/collections.ts";
import type { Board } from "./account-problem.ts";
import type { Market } from "./market.ts";
import { Pieces } from "./pieces.ts";
import { SellerProblem } from "./seller-problem.ts";

/** The needs' values soak up most of a change in a limit's price, so that must move faster. */
const LIMIT_PACE = 30;

/**
 * A Lagrangian relaxation that lets every seller choose alone. Each need has a value, shared out as
 * prices among the pieces of each of its routes; a seller is paid the price of each piece it takes.
 * For any such prices,
 *
 *     Σ need values + Σ sellers' least costs, net of their pay
 *
 * is a lower bound on every plan. A limit has a price too, which its routes pay.
 * The multipliers are the needs' values, then a shift for each piece, then the limits' prices negated.
 */
export class Relaxation {
  readonly size: number;
  readonly firstLimit: number;
  /** The money at stake behind each multiplier, which sets the size of its steps. */
  readonly weights: Float64Array;
  /** No multiplier goes above its ceiling. */
  readonly ceilings: Float64Array;
  /** Of the last `evaluate`. */
  readonly slope: Float64Array;
  readonly board: Board;
  readonly unitPrices: number[];
  evaluations = 0;
  readonly #market: Market;
  readonly #sellers: SellerProblem[];
  readonly #routeNeeds: Int32Array;
  readonly #routeStarts: Int32Array;
  readonly #routePieces: Int32Array;
  readonly #listCosts: Float64Array;
  /** How much of each route the last answers took. */
  readonly #routeParts: Float64Array;
  /** Each piece's part of its route's volume. */
  readonly #shares: Float64Array;
  #value = 0;

  constructor(market: Market) {
    const { needs, routes, limits, levelCount } = market;
    const pieces = new Pieces(market);
    this.#market = market;
    this.unitPrices = market.accounts.map(({ id }) => pieces.unitPrice(id));
    this.board = { pieces, open: new Uint8Array(levelCount), used: new Float64Array(levelCount) };
    this.#sellers = market.sellers.map((seller) => new SellerProblem(seller, this.board));
    this.firstLimit = needs.length + pieces.count;
    this.size = this.firstLimit + limits.length;
    this.slope = new Float64Array(this.size);
    this.weights = new Float64Array(this.size);
    this.ceilings = new Float64Array(this.size).fill(Infinity).fill(0, this.firstLimit);
    this.#shares = new Float64Array(pieces.count);
    this.#routeNeeds = new Int32Array(needs.flatMap((own, need) => own.map(() => need)));
    this.#listCosts = new Float64Array(routes.map(({ cost }) => cost));
    this.#routeParts = new Float64Array(routes.length);
    this.#routeStarts = new Int32Array(routes.length + 1);
    this.#routePieces = new Int32Array(pieces.count);

    const limited = new Set(limits.flatMap((limit) => [...limit.routes]));
    let next = 0;
    routes.forEach((route, at) => {
      const need = this.#routeNeeds[at] ?? 0;
      const volume = sum(route.pieces, (piece) => piece.volume);
      this.weights[need] = Math.max(this.weights[need] ?? 0, volume || route.cost);
      // A need is worth no more than a route that nobody else has a say in.
      if (route.pieces.length === 0 && !limited.has(at))
        this.ceilings[need] = Math.min(this.ceilings[need] ?? 0, route.cost);
      for (const piece of route.pieces) {
        const position = (this.#routePieces[next++] = required(pieces.position.get(piece)));
        this.#shares[position] = volume > 0 ? piece.volume / volume : 1 / route.pieces.length;
        this.weights[needs.length + position] = route.pieces.length > 1 ? piece.volume : 0;
      }
      this.#routeStarts[at + 1] = next;
    });
    limits.forEach((limit, at) => {
      const stakes = new Map<number, number>();
      limit.routes.forEach((route, term) =>
        addTo(stakes, this.#routeNeeds[route] ?? 0, (limit.weights[term] ?? 0) ** 2),
      );
      this.weights[this.firstLimit + at] =
        LIMIT_PACE / sum(stakes, ([need, stake]) => stake / (this.weights[need] || 1));
    });
  }

  /** Multipliers that pay each account its price at the given rate. */
  multipliersAt(rates: ArrayLike<number>): Float64Array {
    const { needs } = this.#market;
    const multipliers = new Float64Array(this.size).fill(Infinity, 0, needs.length);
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

  /** Each route's cost apart from its pieces, with the limits priced in. */
  routeCostsAt(multipliers: Float64Array): Float64Array {
    const { limits } = this.#market;
    if (limits.length === 0) return this.#listCosts;
    const costs = this.#listCosts.slice();
    limits.forEach(({ routes, weights }, limit) => {
      const price = -(multipliers[this.firstLimit + limit] ?? 0);
      for (let term = 0; price > 0 && term < routes.length; term++) {
        const route = routes[term] ?? 0;
        costs[route] = (costs[route] ?? 0) + price * (weights[term] ?? 0);
      }
    });
    return costs;
  }

  restrictTo(open: Uint8Array): void {
    this.board.open.set(open);
    for (const seller of this.#sellers) seller.reopen();
  }

  /** The bound at these multipliers. It sets `slope`, and the board's `used`. */
  evaluate(multipliers: Float64Array): number {
    const { needs, limits, settledCost } = this.#market;
    this.evaluations++;
    this.board.pieces.taken.fill(0);
    this.board.used.fill(0);
    let value = settledCost + this.#setPrices(multipliers);
    for (let need = 0; need < needs.length; need++) value += multipliers[need] ?? 0;
    limits.forEach(
      ({ most }, limit) => (value += most * (multipliers[this.firstLimit + limit] ?? 0)),
    );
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

  /** A route with no pieces is taken here if it gains. Returns the cost of those, net of their pay. */
  #setPrices(multipliers: Float64Array): number {
    const { prices } = this.board.pieces;
    const costs = this.routeCostsAt(multipliers);
    const firstShift = this.#market.needs.length;
    const starts = this.#routeStarts;
    const positions = this.#routePieces;
    let net = 0;
    for (let route = 0; route < costs.length; route++) {
      const start = starts[route] ?? 0;
      const end = starts[route + 1] ?? 0;
      let rest = (multipliers[this.#routeNeeds[route] ?? 0] ?? 0) - (costs[route] ?? 0);
      if (start === end) {
        this.#routeParts[route] = rest > 0 ? 1 : 0;
        if (rest > 0) net -= rest;
      }
      for (let at = start; at < end; at++)
        rest -= multipliers[firstShift + (positions[at] ?? 0)] ?? 0;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        prices[piece] = (multipliers[firstShift + piece] ?? 0) + (this.#shares[piece] ?? 0) * rest;
      }
    }
    return net;
  }

  #setSlope(): void {
    const { slope } = this;
    const { taken } = this.board.pieces;
    const firstShift = this.#market.needs.length;
    const starts = this.#routeStarts;
    const positions = this.#routePieces;
    const parts = this.#routeParts;
    slope.fill(1, 0, firstShift);
    for (let route = 0; route < parts.length; route++) {
      const start = starts[route] ?? 0;
      const end = starts[route + 1] ?? 0;
      let part = start === end ? (parts[route] ?? 0) : 0;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        part += (this.#shares[piece] ?? 0) * (taken[piece] ?? 0);
      }
      parts[route] = part;
      const need = this.#routeNeeds[route] ?? 0;
      slope[need] = (slope[need] ?? 0) - part;
      for (let at = start; at < end; at++) {
        const piece = positions[at] ?? 0;
        slope[firstShift + piece] = part - (taken[piece] ?? 0);
      }
    }
    this.#market.limits.forEach(({ routes, weights, most }, limit) => {
      let room = most;
      for (let term = 0; term < routes.length; term++)
        room -= (weights[term] ?? 0) * (parts[routes[term] ?? 0] ?? 0);
      slope[this.firstLimit + limit] = room;
    });
  }
}
