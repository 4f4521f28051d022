import type { Band, Line } from "./market-types.ts";

/** What the lines share with the accounts. */
export interface Stall {
  /** By piece. */
  prices: Float64Array;
  taken: Float64Array;
  /** By column: each one's cost with the limits priced in, and how much of it the answers take. */
  costs: Float64Array;
  parts: Float64Array;
  /** By option: 1 where the node still allows it, and how much of it the answers use. */
  open: Uint8Array;
  used: Float64Array;
}

/** A piece that draws on a line. */
export interface Draw {
  position: number;
  drawn: number;
  mostPart: number;
}

const ROUNDING = 1e-9;

/**
 * What one line would sell, were it paid the piece prices. It takes the best paid units first, so
 * its pay is concave in its quantity, and the best quantity within each band is found exactly.
 */
export class LineProblem {
  /** The amount that the last `cheapest` took. */
  amount = 0;
  readonly #line: Line;
  readonly #stall: Stall;
  /** By need, of which it takes at most one piece. */
  readonly #groups: Draw[][];
  #openBands: Band[] = [];
  /** Steps by falling pay. Each draws `size` more, by changing `part` of one piece for another. */
  #steps = 0;
  readonly #pays: Float64Array;
  readonly #sizes: Float64Array;
  readonly #parts: Float64Array;
  readonly #gained: Int32Array;
  readonly #lost: Int32Array;
  /** What the last `#bestIn` found. */
  #drawn = 0;
  /** With these, a line that gains from no unit is seen at once. */
  #mayIdle = false;
  #leastUnitVolume = 0;
  #mostUnitAmount = 0;
  #leastUnitCost = 0;

  constructor(line: Line, groups: Draw[][], stall: Stall) {
    const count = groups.flat().length;
    this.#line = line;
    this.#stall = stall;
    this.#groups = groups;
    this.#pays = new Float64Array(count);
    this.#sizes = new Float64Array(count);
    this.#parts = new Float64Array(count);
    this.#gained = new Int32Array(count);
    this.#lost = new Int32Array(count);
  }

  /** The cost of selling nothing: infinite where that is no longer allowed. */
  get idleCost(): number {
    const first = this.#openBands[0];
    return first?.buysNothing ? (this.#stall.costs[first.low.column] ?? 0) : Infinity;
  }

  reopen(): void {
    this.#openBands = this.#line.bands.filter(({ id }) => this.#stall.open[id]);
    const corners = this.#openBands.flatMap(({ low, high }) => [low, high]);
    this.#mayIdle =
      this.#openBands[0]?.buysNothing === true &&
      this.#openBands.slice(1).every(({ low }) => low.drawn > 0);
    const drawing = corners.filter(({ drawn }) => drawn > 0);
    this.#leastUnitVolume = Math.min(...drawing.map(({ volume, drawn }) => volume / drawn));
    this.#mostUnitAmount = Math.max(0, ...drawing.map(({ amount, drawn }) => amount / drawn));
  }

  reprice(): void {
    const { prices, costs } = this.#stall;
    this.#steps = 0;
    // Within a need, each step is to the larger piece that pays most for each added unit.
    for (const group of this.#groups) {
      let [from, drawn, paid, lastPay] = [-1, 0, 0, Infinity];
      for (;;) {
        let best: Draw | undefined;
        let bestPay = -Infinity;
        for (const draw of group) {
          if (draw.drawn <= drawn) continue;
          const pay = ((prices[draw.position] ?? 0) - paid) / (draw.drawn - drawn);
          if (pay <= bestPay) continue;
          best = draw;
          bestPay = pay;
        }
        if (!best) break;
        const part = group.length === 1 ? best.mostPart : 1;
        lastPay = Math.min(lastPay, bestPay);
        this.#addStep(lastPay, part * (best.drawn - drawn), part, best.position, from);
        from = best.position;
        drawn = best.drawn;
        paid = prices[from] ?? 0;
      }
    }
    if (!this.#mayIdle) return;
    const { idleCost } = this;
    let least = Infinity;
    for (const { low, high } of this.#openBands) {
      if (low.drawn > 0) least = Math.min(least, ((costs[low.column] ?? 0) - idleCost) / low.drawn);
      if (high.drawn > 0)
        least = Math.min(least, ((costs[high.column] ?? 0) - idleCost) / high.drawn);
    }
    this.#leastUnitCost = least - (this.#pays[0] ?? 0);
  }

  /** The least of keep × volume − reward × amount − pay. With a `weight`, it is marked as taken by that much. */
  cheapest(keep: number, reward: number, weight: number): number {
    if (
      this.#mayIdle &&
      keep * this.#leastUnitVolume - reward * this.#mostUnitAmount + this.#leastUnitCost >= 0
    ) {
      this.amount = 0;
      if (weight > 0) this.takeNothing(weight);
      return this.idleCost;
    }
    let best: Band | undefined;
    let least = Infinity;
    let drawn = 0;
    for (const band of this.#openBands) {
      const value = this.#bestIn(band, keep, reward);
      if (value >= least) continue;
      best = band;
      least = value;
      drawn = this.#drawn;
    }
    if (!best) return least;
    const { low, high } = best;
    const along = drawn > low.drawn ? (drawn - low.drawn) / (high.drawn - low.drawn) : 0;
    this.amount = low.amount + along * (high.amount - low.amount);
    if (weight > 0) this.#take(best, along, drawn, weight);
    return least;
  }

  takeNothing(weight: number): void {
    const [first] = this.#openBands;
    if (first) this.#take(first, 0, 0, weight);
  }

  /** Lowers each band's entry in `values` to `value` plus what that band costs more than the best. */
  addBandValues(values: Float64Array, keep: number, reward: number, value: number): void {
    const others = value - this.cheapest(keep, reward, 0);
    for (const band of this.#openBands)
      values[band.id] = Math.min(values[band.id] ?? 0, others + this.#bestIn(band, keep, reward));
  }

  #addStep(pay: number, size: number, part: number, gained: number, lost: number): void {
    const pays = this.#pays;
    let at = this.#steps++;
    for (; at > 0 && (pays[at - 1] ?? 0) < pay; at--) {
      pays[at] = pays[at - 1] ?? 0;
      this.#sizes[at] = this.#sizes[at - 1] ?? 0;
      this.#parts[at] = this.#parts[at - 1] ?? 0;
      this.#gained[at] = this.#gained[at - 1] ?? 0;
      this.#lost[at] = this.#lost[at - 1] ?? 0;
    }
    pays[at] = pay;
    this.#sizes[at] = size;
    this.#parts[at] = part;
    this.#gained[at] = gained;
    this.#lost[at] = lost;
  }

  #bestIn({ low, high }: Band, keep: number, reward: number): number {
    const { costs } = this.#stall;
    const atLow = keep * low.volume - reward * low.amount + (costs[low.column] ?? 0);
    const atHigh = keep * high.volume - reward * high.amount + (costs[high.column] ?? 0);
    const unitCost = high.drawn > low.drawn ? (atHigh - atLow) / (high.drawn - low.drawn) : 0;
    let drawn = this.#line.settled;
    let paid = 0;
    for (let step = 0; step < this.#steps; step++) {
      const pay = this.#pays[step] ?? 0;
      const room = (pay > unitCost ? high.drawn : low.drawn) - drawn;
      if (room <= 0) break;
      const size = Math.min(room, this.#sizes[step] ?? 0);
      drawn += size;
      paid += size * pay;
    }
    if (drawn < low.drawn * (1 - ROUNDING)) return Infinity;
    this.#drawn = Math.min(drawn, high.drawn);
    return atLow + unitCost * (this.#drawn - low.drawn) - paid;
  }

  #take({ id, low, high }: Band, along: number, drawn: number, weight: number): void {
    const { taken, parts, used } = this.#stall;
    used[id] = (used[id] ?? 0) + weight;
    parts[low.column] = (parts[low.column] ?? 0) + weight * (1 - along);
    parts[high.column] = (parts[high.column] ?? 0) + weight * along;
    let left = drawn - this.#line.settled;
    for (let step = 0; step < this.#steps && left > 0; step++) {
      const size = this.#sizes[step] ?? 0;
      const part = weight * (this.#parts[step] ?? 0) * Math.min(1, left / size);
      const gained = this.#gained[step] ?? 0;
      const lost = this.#lost[step] ?? 0;
      taken[gained] = (taken[gained] ?? 0) + part;
      if (lost >= 0) taken[lost] = (taken[lost] ?? 0) - part;
      left -= size;
    }
  }
}
