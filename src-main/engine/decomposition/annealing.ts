import { greatest, required, sum } from "#shared/collections.ts";
import type { Budget } from "../budget.ts";
import { Ledger } from "./ledger.ts";
import { LineLedger } from "./line-ledger.ts";
import type { Market, Route } from "./market-types.ts";
import type { Mix, Picks } from "./picks.ts";

/** As fractions of a need's mean volume. */
const TEMPERATURE = { first: 0.025, last: 0.002 };
/** For each unit short of a threshold, as a fraction of its price. */
const PENALTY = { first: 0.04, last: 0.3 };
const STAGES = 60;
const SMALLEST_PORTION = 0.25;

export interface AnnealingRun {
  start: Mix;
  /** Each column's cost apart from its pieces, with what it takes of each limit priced in. */
  costs: Float64Array;
  /** How often each route is tried. */
  sweeps: number;
  random(): number;
  budget: Budget;
}

/** A need moves as a whole, or in portions where one of its routes can take only a part. */
function portionsOf(routes: Route[]): number[] {
  const size = Math.max(SMALLEST_PORTION, Math.min(...routes.map(({ mostPart }) => mostPart)));
  const whole = Math.ceil(1 / size - 1e-9) - 1;
  return [...Array.from({ length: whole }, () => size), 1 - whole * size];
}

/** Simulated annealing over plans that give each portion to one route. It returns the tiers that it ends on. */
export function anneal(market: Market, run: AnnealingRun): Picks;
/** The first release's form. The accounts now hold their own prices. */
export function anneal(market: Market, unitPrices: number[], run: AnnealingRun): Picks;
export function anneal(market: Market, ...rest: [AnnealingRun] | [number[], AnnealingRun]): Picks {
  const { start, costs, sweeps, random, budget } = rest.length === 1 ? rest[0] : rest[1];
  const { needs, routes, accounts } = market;
  const ledger = new Ledger(market, costs);
  const lines = new LineLedger(market, costs, ledger);
  const pieces = routes.flatMap((route) => route.pieces);
  const pieceAccounts = new Int32Array(pieces.map(({ account }) => account.id));
  const pieceLines = new Int32Array(pieces.map(({ line }) => line?.id ?? -1));
  const amounts = new Float64Array(
    pieces.map(({ amount, line, drawn }) => (line ? drawn : amount)),
  );
  const volumes = new Float64Array(pieces.map(({ volume }) => volume));
  const firstPieces = startsOf(routes.map((route) => route.pieces));
  const needOf = new Int32Array(needs.flatMap((own, need) => own.map(() => need)));
  const room = new Float64Array(routes.map(({ mostPart }) => mostPart + 1e-9));
  const book = (route: number, part: number): number => {
    let change = part * (costs[route] ?? 0);
    room[route] = (room[route] ?? 0) - part;
    for (let at = firstPieces[route] ?? 0, end = firstPieces[route + 1] ?? 0; at < end; at++) {
      const line = pieceLines[at] ?? 0;
      const amount = part * (amounts[at] ?? 0);
      change +=
        line < 0
          ? ledger.add(pieceAccounts[at] ?? 0, amount, part * (volumes[at] ?? 0))
          : lines.draw(line, amount);
    }
    return change;
  };

  for (const { id, settled } of accounts) ledger.add(id, settled.amount, settled.volume);
  const portions = needs.map(portionsOf);
  const [firstPortions, firstRoutes] = [startsOf(portions), startsOf(needs)];
  const sizes = new Float64Array(portions.flat());
  const chosen = new Int32Array(
    portions.flatMap((own, need) => {
      const byPart = required(needs[need])
        .map((_, at) => (firstRoutes[need] ?? 0) + at)
        .sort((a, b) => (start[b] ?? 0) - (start[a] ?? 0));
      return own.map((size) => {
        const route = byPart.find((each) => (room[each] ?? 0) >= size) ?? required(byPart[0]);
        book(route, size);
        return route;
      });
    }),
  );

  const sizeOf = ({ pieces: own }: Route): number =>
    sum(own, ({ account, size }) => (account.seller.deal === undefined ? size : 0));
  const meanVolume = sum(needs, (own) => greatest(own, sizeOf)) / sizes.length;
  for (let stage = 0; stage < STAGES && !budget.isSpent; stage++) {
    const between = ({ first, last }: typeof PENALTY): number =>
      first * (last / first) ** (stage / (STAGES - 1));
    const temperature = meanVolume * between(TEMPERATURE);
    ledger.penalty = between(PENALTY);
    ledger.recount();
    for (let trials = (sweeps * routes.length) / STAGES; trials > 0; trials--) {
      const route = Math.floor(random() * routes.length);
      const need = needOf[route] ?? 0;
      let portion = firstPortions[need] ?? 0;
      const count = (firstPortions[need + 1] ?? 0) - portion;
      if (count > 1) portion += Math.floor(random() * count);
      const current = chosen[portion] ?? 0;
      const size = sizes[portion] ?? 0;
      if (route === current || (room[route] ?? 0) < size) continue;
      const change = book(current, -size) + book(route, size);
      if (change <= 0 || (change < 12 * temperature && random() < Math.exp(-change / temperature)))
        chosen[portion] = route;
      else {
        book(route, -size);
        book(current, size);
      }
    }
  }
  return ledger.picks;
}

/** Where each list starts, were they laid end to end. */
function startsOf(lists: unknown[][]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, at) => (starts[at + 1] = (starts[at] ?? 0) + length));
  return starts;
}
