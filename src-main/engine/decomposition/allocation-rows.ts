import { greatest, sum } from "#shared/collections.ts";
import type { ScaledProgram } from "../program/scaling.ts";
import type { Account, Market } from "./market-types.ts";
import type { Picks } from "./picks.ts";

export const ROW_SIZE = 2 ** 10;

interface Threshold {
  accounts: Account[];
  unit: number;
  settled: number;
  fromIn(picks: Picks): number;
}

export interface Rows {
  matrix: Pick<ScaledProgram, "rowLower" | "rowUpper" | "starts" | "indices" | "values">;
  /** What each row is divided by. */
  units: number[];
  thresholds: Threshold[];
  firstLink: number;
  firstThreshold: number;
  firstLimit: number;
  /** After the market's columns come slacks, and these are the prices of the goods that one stands for. */
  slackPrices: number[];
}

type Term = [column: number, weight: number];

/**
 *     Σ part = 1                                  for each need's routes, and each line's corners
 *     Σ part × drawn = Σ part × corner's drawn    for each line
 *     Σ part × amount ≥ from                      for each ladder
 *     Σ part × weight ≤ most                      for each limit
 */
export function rowsOf(market: Market, typicalCost: number): Rows {
  const { needs, columns, sellers, accounts, lines, limits } = market;
  const [starts, indices, values]: [number[], number[], number[]] = [[0], [], []];
  const [lowers, uppers, units, slackPrices]: [number[], number[], number[], number[]] = [
    [],
    [],
    [],
    [],
  ];
  const slack = (price: number, unit: number, sign: number): Term => [
    columns.length + slackPrices.push(price * unit || typicalCost / ROW_SIZE) - 1,
    sign * unit,
  ];
  const addRow = (terms: Term[], lower: number, upper: number, unit = 1): void => {
    for (const [column, weight] of terms)
      if (weight !== 0) values[indices.push(column) - 1] = weight / unit;
    starts.push(indices.length);
    lowers.push(lower / unit);
    uppers.push(upper / unit);
    units.push(unit);
  };
  const amounts = accounts.map((): Term[] => []);
  const draws = lines.map((): Term[] => []);
  columns.forEach(({ pieces }, column) => {
    for (const { account, amount, line, drawn } of pieces)
      if (line) draws[line.id]?.push([column, drawn]);
      else amounts[account.id]?.push([column, amount]);
  });

  let route = 0;
  for (const own of needs)
    addRow(
      own.map(() => [route++, 1]),
      1,
      1,
    );
  const corners = lines.map(({ bands }) => bands.flatMap(({ low, high }) => [low, high]));
  for (const own of corners)
    addRow(
      own.map(({ column }) => [column, 1]),
      1,
      1,
    );
  const firstLink = units.length;
  for (const { id, settled, price } of lines) {
    const own = (corners[id] ?? []).map(({ column, drawn }): Term => [column, -drawn]);
    const terms = [...(draws[id] ?? []), ...own];
    const unit = greatest(terms, ([, weight]) => Math.abs(weight)) / ROW_SIZE || 1;
    addRow([...terms, slack(price, unit, 1), slack(price, unit, -1)], -settled, -settled, unit);
  }
  const firstThreshold = units.length;
  const thresholds = thresholdsOf(sellers, accounts);
  for (const { accounts: own, unit } of thresholds) {
    const price = greatest(own, ({ unitPrice }) => unitPrice);
    addRow(
      [...own.flatMap(({ id }) => amounts[id] ?? []), slack(price, unit, 1)],
      -Infinity,
      Infinity,
      unit,
    );
  }
  const firstLimit = units.length;
  const openings = new Set(sellers.map(({ opening }) => opening));
  for (const { columns: own, weights, most } of limits) {
    const terms = Array.from(own, (column, at): Term => [column, weights[at] ?? 0]);
    const unit = sum(weights, Math.abs) / ROW_SIZE;
    // The picks set the openings, and may set them so that no mix keeps the limit.
    if (own.some((column) => openings.has(column))) terms.push(slack(0, unit, -1));
    addRow(terms, -Infinity, most, unit);
  }
  const matrix = {
    rowLower: new Float64Array(lowers),
    rowUpper: new Float64Array(uppers),
    starts: new Int32Array(starts),
    indices: new Int32Array(indices),
    values: new Float64Array(values),
  };
  return { matrix, units, thresholds, firstLink, firstThreshold, firstLimit, slackPrices };
}

function thresholdsOf(sellers: Market["sellers"], accounts: Account[]): Threshold[] {
  const threshold = (own: Account[], fromIn: Threshold["fromIn"]): Threshold => ({
    accounts: own,
    unit: sum(own, ({ most }) => most) / ROW_SIZE || 1,
    settled: sum(own, ({ settled }) => settled.amount),
    fromIn,
  });
  return [
    ...sellers.flatMap(({ id, levels, accounts: own }) =>
      levels.at(-1)?.from ? threshold(own, (picks) => picks.company[id]?.from ?? 0) : [],
    ),
    ...accounts.flatMap((account) =>
      account.levels.length > 1
        ? threshold([account], (picks) => picks.own[account.id]?.from ?? 0)
        : [],
    ),
  ];
}
