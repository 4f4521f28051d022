import { greatest, sum } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { createModel, runLp } from "../program/highs.ts";
import type { HighsModel, Outcome } from "../program/highs.ts";
import type { Account, Market, Route } from "./market.ts";
import { costAt, ratesOf, type Mix, type Picks } from "./picks.ts";

const ROW_SIZE = 2 ** 10;
const COST_SIZE = 2 ** 20;
const NOISE = 1e-11;
/** For each unit short of a threshold, as a fraction of a unit's price. */
const SHORTFALL_PENALTY = 0.25;

function range(from: number, count: number): { kind: "range"; from: number; to: number } {
  return { kind: "range", from, to: from + count - 1 };
}

interface Threshold {
  accounts: Account[];
  /** What the row is divided by. */
  unit: number;
  settled: number;
  fromIn(picks: Picks): number;
}

/**
 * The LP that is left once every tier is chosen:
 *
 *     least Σ part × (route's cost after discount)
 *     Σ part = 1                         for each need
 *     Σ part × amount ≥ from             for each chosen tier
 *     Σ part × weight ≤ most             for each limit
 */
export class Allocation {
  iterations = 0;
  outcome: Outcome = "stopped";
  readonly rows: number;
  readonly #market: Market;
  readonly #model: HighsModel;
  readonly #thresholds: Threshold[];
  readonly #costUnit: number;
  readonly #penalties: number[];

  constructor(market: Market, unitPrices: number[]) {
    const { needs, routes, sellers, accounts } = market;
    const threshold = (own: Account[], fromIn: Threshold["fromIn"]): Threshold => ({
      accounts: own,
      unit: sum(own, ({ most }) => most) / ROW_SIZE || 1,
      settled: sum(own, ({ settled }) => settled.amount),
      fromIn,
    });
    this.#market = market;
    this.#thresholds = [
      ...sellers.flatMap(({ id, levels, accounts: own }) =>
        levels.length > 1 ? threshold(own, (picks) => picks.company[id]?.from ?? 0) : [],
      ),
      ...accounts.flatMap((account) =>
        account.levels.length > 1
          ? threshold([account], (picks) => picks.own[account.id]?.from ?? 0)
          : [],
      ),
    ];
    const listCost = (route: Route): number => costAt(route, []);
    this.#costUnit =
      (sum(needs, (own) => Math.min(...own.map(listCost))) || greatest(routes, listCost) || 1) /
      COST_SIZE;
    this.#penalties = this.#thresholds.map(
      (each) =>
        (SHORTFALL_PENALTY * greatest(each.accounts, ({ id }) => unitPrices[id] ?? 0) * each.unit) /
        this.#costUnit,
    );

    const entries = accounts.map((): { column: number; amount: number }[] => []);
    routes.forEach(({ pieces }, column) => {
      for (const { account, amount } of pieces) entries[account.id]?.push({ column, amount });
    });
    const [starts, indices, values]: [number[], number[], number[]] = [[0], [], []];
    for (const own of needs) {
      for (let route = 0; route < own.length; route++) values[indices.push(indices.length) - 1] = 1;
      starts.push(indices.length);
    }
    this.#thresholds.forEach(({ accounts: own, unit }, row) => {
      for (const { column, amount } of own.flatMap(({ id }) => entries[id] ?? []))
        values[indices.push(column) - 1] = amount / unit;
      values[indices.push(routes.length + row) - 1] = 1;
      starts.push(indices.length);
    });
    const limitsMost = market.limits.map(({ routes: columns, weights, most }) => {
      const unit = sum(weights, Math.abs) / ROW_SIZE;
      columns.forEach(
        (column, at) => (values[indices.push(column) - 1] = (weights[at] ?? 0) / unit),
      );
      starts.push(indices.length);
      return most / unit;
    });
    const columns = routes.length + this.#thresholds.length;
    this.rows = starts.length - 1;
    this.#model = createModel(
      {
        offset: 0,
        cost: new Float64Array(columns),
        lower: new Float64Array(columns),
        upper: new Float64Array(columns).fill(1),
        integrality: new Int32Array(),
        rowLower: new Float64Array(this.rows).fill(-Infinity).fill(1, 0, needs.length),
        rowUpper: new Float64Array([
          ...needs.map(() => 1),
          ...this.#thresholds.map(() => Infinity),
          ...limitsMost,
        ]),
        starts: new Int32Array(starts),
        indices: new Int32Array(indices),
        values: new Float64Array(values),
      },
      "lp",
      { presolve: "off" },
    );
  }

  /** The cheapest mix that earns these picks. With `mayFallShort`, a threshold only pulls. */
  solve(picks: Picks, budget: Budget, mayFallShort = false): Mix | null {
    const { routes, needs } = this.#market;
    const [model, thresholds] = [this.#model, this.#thresholds];
    const rates = ratesOf(this.#market, picks);
    const costs = routes.map((route) => costAt(route, rates) / this.#costUnit);

    model.changeColsCost(range(0, routes.length + thresholds.length), [
      ...costs,
      ...this.#penalties,
    ]);
    if (thresholds.length > 0) {
      const filled = (value: number): Float64Array =>
        new Float64Array(thresholds.length).fill(value);
      const lower = thresholds.map(({ fromIn, settled, unit }) => (fromIn(picks) - settled) / unit);
      model.changeRowsBounds(range(needs.length, thresholds.length), lower, filled(Infinity));
      model.changeColsBounds(
        range(routes.length, thresholds.length),
        filled(0),
        filled(mayFallShort ? ROW_SIZE : 0),
      );
    }
    const { outcome, iterations } = runLp(model, budget);
    this.outcome = outcome;
    this.iterations += iterations;
    if (this.outcome !== "optimal") return null;
    return model
      .getSolution()
      .colValue.subarray(0, routes.length)
      .map((part) => (part < NOISE ? 0 : part > 1 - NOISE ? 1 : part));
  }

  dispose(): void {
    this.#model.dispose();
  }
}
