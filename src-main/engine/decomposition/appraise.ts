import { reaches } from "#shared/case/schedules.ts";
import { required } from "#shared/collections.ts";
import type { Band, Line, Market } from "./market-types.ts";
import { costAt, picksAt, ratesOf, settledCostOf, type Mix, type Picks } from "./picks.ts";

/** As a fraction of the sum of a limit's weights. */
const LIMIT_NOISE = 1e-9;

export interface Appraisal {
  /** Infinite if it breaks a limit. */
  cost: number;
  mix: Mix;
  /** Those that it earns, with one band a line. */
  picks: Picks;
}

/** The plan that takes the routes of a mix, with the bands, openings and tiers that follow from them. */
export function appraise(market: Market, given: Mix): Appraisal {
  const { routes, columns, lines, sellers, accounts } = market;
  const mix = new Float64Array(columns.length);
  mix.set(given.subarray(0, routes.length));
  const drawn = lines.map(({ settled }) => settled);
  const amounts = accounts.map(({ settled }) => settled.amount);
  const sells = new Uint8Array(sellers.length);
  let isPlan = true;
  const book = (column: number): void => {
    const part = mix[column] ?? 0;
    if (part === 0) return;
    const { pieces, mostPart } = required(columns[column]);
    if (part > mostPart + LIMIT_NOISE) isPlan = false;
    for (const piece of pieces) {
      const { account, line } = piece;
      amounts[account.id] = (amounts[account.id] ?? 0) + part * piece.amount;
      if (line) drawn[line.id] = (drawn[line.id] ?? 0) + part * piece.drawn;
      sells[account.seller.id] = 1;
    }
  };
  for (let route = 0; route < routes.length; route++) book(route);

  const bands = lines.length > 0 ? new Uint8Array(market.optionCount) : undefined;
  for (const line of lines) {
    const quantity = drawn[line.id] ?? 0;
    const { id, low, high } = bandAt(line, quantity, given);
    if (!reaches(high.drawn, quantity) && high === line.bands.at(-1)?.high) isPlan = false;
    const along = Math.min(1, Math.max(0, (quantity - low.drawn) / (high.drawn - low.drawn) || 0));
    [mix[low.column], mix[high.column], required(bands)[id]] = [1 - along, along, 1];
    book(low.column);
    book(high.column);
  }
  for (const { id, opening } of sellers) if (opening !== undefined) mix[opening] = sells[id] ?? 0;

  const picks = {
    ...picksAt(
      market,
      ({ id }) => amounts[id] ?? 0,
      ({ id }) => sells[id] === 1,
    ),
    bands,
  };
  if (!isPlan || !keepsLimits(market, mix)) return { cost: Infinity, mix, picks };
  const rates = ratesOf(market, picks);
  let cost = settledCostOf(market, picks, rates);
  mix.forEach((part, column) => part && (cost += part * costAt(required(columns[column]), rates)));
  return { cost, mix, picks };
}

/** Bands meet at their ends, and there the mix says which it meant. */
function bandAt({ bands }: Line, drawn: number, mix: Mix): Band {
  const holds = ({ low, high }: Band): boolean =>
    reaches(drawn, low.drawn) && reaches(high.drawn, drawn);
  const isMeant = ({ low, high }: Band): boolean =>
    (mix[low.column] ?? 0) + (mix[high.column] ?? 0) > 1 - 1e-6;
  return (
    bands.find((band) => isMeant(band) && holds(band)) ??
    bands.find(holds) ??
    bands.findLast(({ low }) => reaches(drawn, low.drawn)) ??
    required(bands[0])
  );
}

function keepsLimits({ limits }: Market, mix: Mix): boolean {
  return limits.every(({ columns, weights, most }) => {
    let total = 0;
    for (let term = 0; term < columns.length; term++) {
      const weight = weights[term] ?? 0;
      total += weight * (mix[columns[term] ?? 0] ?? 0) - LIMIT_NOISE * Math.abs(weight);
    }
    return total <= most;
  });
}
