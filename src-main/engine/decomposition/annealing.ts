import { required, sum } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { Ledger } from "./ledger.ts";
import type { Market } from "./market.ts";
import type { Mix, Picks } from "./picks.ts";

/** As fractions of a need's mean volume. */
const TEMPERATURE = { first: 0.025, last: 0.002 };
/** For each unit short of a threshold, as a fraction of its price. */
const PENALTY = { first: 0.04, last: 0.3 };
const STAGES = 60;

export interface AnnealingRun {
  start: Mix;
  /** Each route's cost apart from its pieces, with what it takes of each limit priced in. */
  costs: Float64Array;
  /** How often each route is tried. */
  sweeps: number;
  random(): number;
  budget: Budget;
}

/** Simulated annealing over plans that give each need to one route. It returns the tiers that it ends on. */
export function anneal(
  market: Market,
  unitPrices: number[],
  { start, costs, sweeps, random, budget }: AnnealingRun,
): Picks {
  const { needs, routes, accounts } = market;
  const ledger = new Ledger(market, unitPrices);
  const pieces = routes.flatMap((route) => route.pieces);
  const pieceAccounts = new Int32Array(pieces.map(({ account }) => account.id));
  const amounts = new Float64Array(pieces.map(({ amount }) => amount));
  const volumes = new Float64Array(pieces.map(({ volume }) => volume));
  const firstPieces = new Int32Array(routes.length + 1);
  routes.forEach(
    (route, at) => (firstPieces[at + 1] = (firstPieces[at] ?? 0) + route.pieces.length),
  );
  const needOf = new Int32Array(needs.flatMap((own, need) => own.map(() => need)));
  const book = (route: number, sign: number): number => {
    let change = sign * (costs[route] ?? 0);
    for (let at = firstPieces[route] ?? 0, end = firstPieces[route + 1] ?? 0; at < end; at++)
      change += ledger.add(
        pieceAccounts[at] ?? 0,
        sign * (amounts[at] ?? 0),
        sign * (volumes[at] ?? 0),
      );
    return change;
  };

  const chosen = new Int32Array(needs.length).fill(-1);
  needOf.forEach((need, route) => {
    if ((start[route] ?? 0) > (start[chosen[need] ?? -1] ?? -1)) chosen[need] = route;
  });
  for (const { id, settled } of accounts) ledger.add(id, settled.amount, settled.volume);
  for (const route of chosen) book(route, 1);

  const meanVolume =
    sum(chosen, (route) => sum(required(routes[route]).pieces, ({ volume }) => volume)) /
    needs.length;
  for (let stage = 0; stage < STAGES && !budget.isSpent; stage++) {
    const between = ({ first, last }: typeof PENALTY): number =>
      first * (last / first) ** (stage / (STAGES - 1));
    const temperature = meanVolume * between(TEMPERATURE);
    ledger.penalty = between(PENALTY);
    ledger.recount();
    for (let trials = (sweeps * routes.length) / STAGES; trials > 0; trials--) {
      const route = Math.floor(random() * routes.length);
      const need = needOf[route] ?? 0;
      const current = chosen[need] ?? 0;
      if (route === current) continue;
      const change = book(current, -1) + book(route, 1);
      if (change <= 0 || (change < 12 * temperature && random() < Math.exp(-change / temperature)))
        chosen[need] = route;
      else {
        book(route, -1);
        book(current, 1);
      }
    }
  }
  return ledger.picks;
}
