import { greatest, required, sum } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { createModel, runLp, type HighsModel, type Outcome } from "../program/highs.ts";
import { rowsOf, ROW_SIZE, type Rows } from "./allocation-rows.ts";
import type { Market, Route } from "./market-types.ts";
import { costAt, ratesOf, settledCostOf, type Mix, type Picks } from "./picks.ts";

const COST_SIZE = 2 ** 20;
/** A little bought from a closed seller costs all of its opening. */
const LEAST_PENALTY_IF_CLOSED = 2;
/** For each unit short of a threshold that only pulls, as a fraction of its price. */
export const MILD_PENALTY = 0.25;
const NOISE = 1e-11;
/** The rows keep a part below 1. A bound that held it there would take its row's price. */
const NO_BOUND = 2;

function range(from: number, count: number): { kind: "range"; from: number; to: number } {
  return { kind: "range", from, to: from + count - 1 };
}

/** What the LP's rows are worth, in money. */
export interface Prices {
  needs: number[];
  /** For one more unit toward each account's thresholds. */
  rewards: number[];
  /** For one more unit drawn from each line. */
  lines: number[];
  /** Negated, as the relaxation has them. */
  limits: number[];
}

export interface Allocated {
  mix: Mix;
  /** No plan with these picks costs less. */
  bound: number;
  /** It has paid a penalty somewhere. */
  isShort: boolean;
  prices: Prices;
}

/** The LP that is left once every tier is chosen. A line may still mix the bands that are open. */
export class Allocation {
  iterations = 0;
  /** Of the last LP. */
  outcome: Outcome = "stopped";
  readonly rows: number;
  readonly #market: Market;
  readonly #model: HighsModel;
  readonly #rows: Rows;
  readonly #costUnit: number;
  /** By column: the most that its need can cost. */
  readonly #stakes: number[];

  /** `unitPrices` is the first release's. The accounts now hold their own. */
  constructor(market: Market, unitPrices?: number[]);
  constructor(market: Market) {
    const { needs, columns } = market;
    const listCost = (route: Route): number =>
      Math.max(
        costAt(route, []),
        greatest(route.pieces, ({ size }) => size),
      );
    this.#market = market;
    this.#costUnit =
      (sum(needs, (own) => Math.min(...own.map(listCost))) || greatest(columns, listCost) || 1) /
      COST_SIZE;
    this.#stakes = [
      ...needs.flatMap((own) => Array<number>(own.length).fill(greatest(own, listCost))),
      ...columns.slice(market.routes.length).map(listCost),
    ];
    this.#rows = rowsOf(market, this.#costUnit * COST_SIZE);
    const { matrix, slackPrices } = this.#rows;
    const count = columns.length + slackPrices.length;
    this.rows = matrix.rowLower.length;
    const [cost, lower, upper] = [0, 0, 0].map(() => new Float64Array(count)) as [Mix, Mix, Mix];
    const program = { offset: 0, cost, lower, upper, integrality: new Int32Array(), ...matrix };
    this.#model = createModel(program, "lp", { presolve: "off" });
  }

  /**
   * The cheapest mix that earns these picks. With a `penalty`, as a fraction of the goods' price, it
   * may fall short of a threshold or a band, or buy from a closed seller.
   */
  allocate(picks: Picks, budget: Budget, penalty = 0): Allocated | "infeasible" | "stopped" {
    const market = this.#market;
    const { columns, sellers, lines } = market;
    const { thresholds, firstThreshold, slackPrices } = this.#rows;
    const [model, costUnit] = [this.#model, this.#costUnit];
    const count = columns.length + slackPrices.length;
    const [costs, lower, upper] = [0, 0, 0].map(() => new Float64Array(count)) as [Mix, Mix, Mix];
    const rates = ratesOf(market, picks);
    const isClosed = picks.company.map((level) => level.isClosed);
    const barred: number[] = [];
    columns.forEach((column, at) => {
      let cost = costAt(column, rates);
      upper[at] = column.mostPart < 1 ? column.mostPart : NO_BOUND;
      if (column.pieces.some(({ account }) => isClosed[account.seller.id])) {
        cost += Math.max(penalty, LEAST_PENALTY_IF_CLOSED) * (this.#stakes[at] ?? 0);
        if (penalty === 0) upper[at] = 0;
        barred.push(at);
      }
      costs[at] = cost / costUnit;
    });
    slackPrices.forEach((price, at) => {
      costs[columns.length + at] = (penalty * price) / costUnit;
      upper[columns.length + at] = penalty > 0 ? 2 * ROW_SIZE : 0;
    });
    for (const { id, opening } of sellers)
      if (opening !== undefined) lower[opening] = upper[opening] = isClosed[id] ? 0 : 1;
    if (picks.bands)
      for (const { id, low, high } of lines.flatMap(({ bands }) => bands))
        if (!picks.bands[id]) upper[low.column] = upper[high.column] = 0;
    model.changeColsCost(range(0, count), costs);
    model.changeColsBounds(range(0, count), lower, upper);
    if (thresholds.length > 0)
      model.changeRowsBounds(
        range(firstThreshold, thresholds.length),
        thresholds.map(({ fromIn, settled, unit }) => (fromIn(picks) - settled) / unit),
        thresholds.map(() => Infinity),
      );

    const { outcome, iterations } = runLp(model, budget);
    this.iterations += iterations;
    this.outcome = outcome;
    if (outcome !== "optimal") return outcome;
    const { colValue, rowDual } = model.getSolution();
    const mix = colValue
      .subarray(0, columns.length)
      .map((part) => (part < NOISE ? 0 : part > 1 - NOISE ? 1 : part));
    return {
      mix,
      bound: settledCostOf(market, picks, rates) + model.getObjectiveValue() * costUnit,
      isShort:
        colValue.subarray(columns.length).some((slack) => slack > NOISE) ||
        barred.some((column) => mix[column] !== 0),
      prices: this.#pricesAt(rowDual),
    };
  }

  /** Only the mix. With `mayFallShort`, a threshold only pulls. */
  solve(picks: Picks, budget: Budget, mayFallShort = false): Mix | null {
    const answer = this.allocate(picks, budget, mayFallShort ? MILD_PENALTY : 0);
    return typeof answer === "string" ? null : answer.mix;
  }

  #pricesAt(duals: Float64Array): Prices {
    const { needs, accounts } = this.#market;
    const { thresholds, firstThreshold, firstLink, firstLimit, units } = this.#rows;
    const priceOf = (row: number): number =>
      ((duals[row] ?? 0) * this.#costUnit) / required(units[row]);
    const rewards = accounts.map(() => 0);
    thresholds.forEach((threshold, at) => {
      for (const { id } of threshold.accounts)
        rewards[id] = (rewards[id] ?? 0) + priceOf(firstThreshold + at);
    });
    return {
      needs: needs.map((_, row) => priceOf(row)),
      rewards,
      lines: this.#market.lines.map((_, at) => -priceOf(firstLink + at)),
      limits: this.#market.limits.map((_, at) => Math.min(0, priceOf(firstLimit + at))),
    };
  }

  dispose(): void {
    this.#model.dispose();
  }
}
