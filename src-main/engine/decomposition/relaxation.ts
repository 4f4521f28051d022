import { required, sum } from "#shared/collections.ts";
import type { Prices } from "./allocation.ts";
import type { Stall } from "./line-problem.ts";
import type { Level, Market, Piece } from "./market-types.ts";
import { Pieces, tiesOf } from "./pieces.ts";
import { SellerProblem } from "./seller-problem.ts";
import { stepWeightsOf } from "./step-weights.ts";

/**
 * A Lagrangian relaxation that lets every seller choose alone. Each need has a value, shared out as
 * prices among the pieces of each of its routes; a seller is paid the price of each piece it takes.
 * For any such prices,
 *
 *     Σ need values + Σ sellers' least costs, net of their pay
 *
 * is a lower bound on every plan. A limit has a price too, which its columns pay. The multipliers
 * are the needs' values, then a shift for each piece that shares its route, then the ties' prices, then the limits' prices negated.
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
  readonly stall: Stall;
  evaluations = 0;
  readonly #market: Market;
  readonly #sellers: SellerProblem[];
  readonly #listCosts: Float64Array;
  /** Routes with no piece, and with one, as rows of: the route, its need, its piece. */
  readonly #bare: Int32Array;
  readonly #single: Int32Array;
  /** Those with several, as rows of: the route, its need, and where its shifts end. */
  readonly #shared: Int32Array;
  /** By shift: its piece, and that piece's part of its route's size. */
  readonly #shifted: Int32Array;
  readonly #shares: Float64Array;
  /** By tie: its corner's column, and its piece with that one's position. */
  readonly #ties: { column: number; piece: Piece; position: number }[];
  readonly #firstTie: number;
  #value = 0;

  constructor(market: Market) {
    const { needs, columns, limits } = market;
    const pieces = new Pieces(market);
    this.#market = market;
    this.stall = pieces.stall;
    this.#sellers = market.sellers.map((seller) => new SellerProblem(seller, pieces));
    this.#listCosts = Float64Array.from(columns, ({ cost }) => cost);
    this.stall.costs.set(this.#listCosts);
    this.weights = stepWeightsOf(market);
    this.size = this.weights.length;
    this.firstLimit = this.size - limits.length;
    this.#ties = tiesOf(market).map((tie) => ({
      ...tie,
      position: required(pieces.position.get(tie.piece)),
    }));
    this.#firstTie = this.firstLimit - this.#ties.length;
    this.slope = new Float64Array(this.size);
    this.ceilings = new Float64Array(this.size).fill(Infinity).fill(0, this.firstLimit);

    const limited = new Set(limits.flatMap((limit) => [...limit.columns]));
    const [bare, single, shared, shifted, shares]: [
      number[],
      number[],
      number[],
      number[],
      number[],
    ] = [[], [], [], [], []];
    let at = 0;
    needs.forEach((routes, need) => {
      for (const { pieces: own, cost, mostPart } of routes) {
        const positions = own.map((piece) => required(pieces.position.get(piece)));
        // A need is worth no more than a route that nobody else has a say in.
        if (own.length === 0 && mostPart === 1 && !limited.has(at))
          this.ceilings[need] = Math.min(this.ceilings[need] ?? 0, cost);
        if (own.length < 2) (own.length === 0 ? bare : single).push(at++, need, positions[0] ?? -1);
        else {
          const size = sum(own, (piece) => piece.size);
          shares.push(...own.map((piece) => (size > 0 ? piece.size / size : 1 / own.length)));
          shared.push(at++, need, shifted.push(...positions));
        }
      }
    });
    this.#bare = new Int32Array(bare);
    this.#single = new Int32Array(single);
    this.#shared = new Int32Array(shared);
    this.#shifted = new Int32Array(shifted);
    this.#shares = new Float64Array(shares);
  }

  /**
   * Multipliers that pay each account its price at the given rate, or with an LP's `prices` what
   * makes its plan each seller's best answer at the `company` levels.
   */
  multipliersAt(rates: number[], prices?: Prices, company: Level[] = []): Float64Array {
    const { needs } = this.#market;
    const multipliers = new Float64Array(this.size);
    if (prices) multipliers.set(prices.limits, this.firstLimit);
    const costs = this.costsAt(multipliers);
    const priceOf = ({ account, amount, volume, size, line, drawn }: Piece): number => {
      const keep = 1 - (rates[account.id] ?? 0);
      if (!line) return keep * volume - (prices?.rewards[account.id] ?? 0) * amount;
      return prices ? (prices.lines[line.id] ?? 0) * drawn : line.isWhole ? keep * size : 0;
    };
    multipliers.set(
      this.#ties.map(({ piece }) => priceOf(piece)),
      this.#firstTie,
    );
    let [route, shift] = [0, needs.length];
    needs.forEach((routes, need) => {
      const known = prices?.needs[need];
      let least = Infinity;
      for (const { pieces } of routes) {
        let cost = costs[route++] ?? 0;
        let closed = -1;
        for (const piece of pieces) {
          const price = priceOf(piece);
          cost += price;
          if (pieces.length === 1) continue;
          if (company[piece.account.seller.id]?.isClosed) closed = shift;
          multipliers[shift++] = price;
        }
        // What a route would gain is offered to the seller that holds it back.
        if (closed >= 0 && known !== undefined && known > cost)
          multipliers[closed] = (multipliers[closed] ?? 0) + known - cost;
        least = Math.min(least, cost);
      }
      multipliers[need] = Math.min(known ?? least, this.ceilings[need] ?? 0);
    });
    return multipliers;
  }

  /** Each column's cost apart from its pieces, with the limits priced in. */
  costsAt(
    multipliers: Float64Array,
    costs: Float64Array = new Float64Array(this.#listCosts.length),
  ): Float64Array {
    costs.set(this.#listCosts);
    this.#market.limits.forEach(({ columns, weights }, limit) => {
      const price = -(multipliers[this.firstLimit + limit] ?? 0);
      for (let term = 0; price > 0 && term < columns.length; term++) {
        const column = columns[term] ?? 0;
        costs[column] = (costs[column] ?? 0) + price * (weights[term] ?? 0);
      }
    });
    return costs;
  }

  /** By account. */
  get unitPrices(): number[] {
    return this.#market.accounts.map(({ unitPrice }) => unitPrice);
  }

  restrictTo(open: Uint8Array): void {
    this.stall.open.set(open);
    for (const seller of this.#sellers) seller.reopen();
  }

  /** The bound at these multipliers. It sets `slope`, and the stall's `used`. */
  evaluate(multipliers: Float64Array): number {
    const { needs, limits, routes, settledCost } = this.#market;
    const { stall } = this;
    this.evaluations++;
    stall.taken.fill(0);
    stall.used.fill(0);
    stall.parts.fill(0, routes.length);
    if (limits.length + this.#ties.length > 0) this.costsAt(multipliers, stall.costs);
    this.#ties.forEach(({ column, position }, tie) => {
      const price = (stall.prices[position] = multipliers[this.#firstTie + tie] ?? 0);
      stall.costs[column] = (stall.costs[column] ?? 0) + price;
    });
    let value = settledCost + this.#setPrices(multipliers);
    for (let need = 0; need < needs.length; need++) value += multipliers[need] ?? 0;
    limits.forEach(
      ({ most }, limit) => (value += most * (multipliers[this.firstLimit + limit] ?? 0)),
    );
    for (const seller of this.#sellers) value += seller.solve();
    this.#setSlope();
    return (this.#value = value);
  }

  /** After `evaluate`: a bound for each option, were it chosen. Past `cutoff` it is infinite. */
  boundsByOption(cutoff: number): Float64Array {
    const bounds = new Float64Array(this.#market.optionCount).fill(Infinity);
    for (const problem of this.#sellers) {
      const others = this.#value - problem.value;
      const { levels, endId } = problem.seller;
      problem.addOptionValues(bounds, cutoff - others);
      for (let id = levels[0]?.id ?? 0; id < endId; id++) bounds[id] = (bounds[id] ?? 0) + others;
    }
    return bounds;
  }

  /** A route with no pieces is taken here if it gains. Returns the cost of those, net of their pay. */
  #setPrices(multipliers: Float64Array): number {
    const { prices, costs, parts } = this.stall;
    const [bare, single, shared, shifted] = [this.#bare, this.#single, this.#shared, this.#shifted];
    const firstShift = this.#market.needs.length;
    let net = 0;
    for (let at = 0; at < bare.length; at += 3) {
      const route = bare[at] ?? 0;
      const gain = (multipliers[bare[at + 1] ?? 0] ?? 0) - (costs[route] ?? 0);
      net -= gain * (parts[route] = gain > 0 ? (this.#market.routes[route]?.mostPart ?? 1) : 0);
    }
    for (let at = 0; at < single.length; at += 3)
      prices[single[at + 2] ?? 0] =
        (multipliers[single[at + 1] ?? 0] ?? 0) - (costs[single[at] ?? 0] ?? 0);
    for (let at = 0, start = 0; at < shared.length; at += 3) {
      const end = shared[at + 2] ?? 0;
      let rest = (multipliers[shared[at + 1] ?? 0] ?? 0) - (costs[shared[at] ?? 0] ?? 0);
      for (let shift = start; shift < end; shift++) rest -= multipliers[firstShift + shift] ?? 0;
      for (; start < end; start++)
        prices[shifted[start] ?? 0] =
          (multipliers[firstShift + start] ?? 0) + (this.#shares[start] ?? 0) * rest;
    }
    return net;
  }

  #setSlope(): void {
    const { slope } = this;
    const { taken, parts } = this.stall;
    const [bare, single, shared, shifted] = [this.#bare, this.#single, this.#shared, this.#shifted];
    const firstShift = this.#market.needs.length;
    slope.fill(1, 0, firstShift);
    for (let at = 0; at < bare.length; at += 3) {
      const need = bare[at + 1] ?? 0;
      slope[need] = (slope[need] ?? 0) - (parts[bare[at] ?? 0] ?? 0);
    }
    for (let at = 0; at < single.length; at += 3) {
      const part = (parts[single[at] ?? 0] = taken[single[at + 2] ?? 0] ?? 0);
      if (part === 0) continue;
      const need = single[at + 1] ?? 0;
      slope[need] = (slope[need] ?? 0) - part;
    }
    for (let at = 0, start = 0; at < shared.length; at += 3) {
      const need = shared[at + 1] ?? 0;
      const end = shared[at + 2] ?? 0;
      let part = 0;
      for (let shift = start; shift < end; shift++)
        part += (this.#shares[shift] ?? 0) * (taken[shifted[shift] ?? 0] ?? 0);
      parts[shared[at] ?? 0] = part;
      slope[need] = (slope[need] ?? 0) - part;
      for (; start < end; start++)
        slope[firstShift + start] = part - (taken[shifted[start] ?? 0] ?? 0);
    }
    this.#ties.forEach(
      ({ column, position }, tie) =>
        (slope[this.#firstTie + tie] = (parts[column] ?? 0) - (taken[position] ?? 0)),
    );
    this.#market.limits.forEach(({ columns, weights, most }, limit) => {
      let room = most;
      for (let term = 0; term < columns.length; term++)
        room -= (weights[term] ?? 0) * (parts[columns[term] ?? 0] ?? 0);
      slope[this.firstLimit + limit] = room;
    });
  }
}
