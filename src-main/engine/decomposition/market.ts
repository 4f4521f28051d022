import type { CaseIndex } from "#shared/case/case-index.ts";
import { rateAt, reaches, type Schedule } from "#shared/case/schedules.ts";
import { getOrAdd, groupBy, keyOf, required, sum } from "#shared/collections.ts";
import { earnsDiscount, unitCost, type Buy, type Choices, type Way } from "./choices.ts";

/** A tier within reach. The first of a ladder asks for nothing: its `from` is 0. */
export interface Level {
  /** Its position among all of the market's levels. */
  id: number;
  from: number;
  rate: number;
}

/** What one way brings to one account. `amount` is what the supplier's thresholds measure. */
export interface Piece {
  account: Account;
  amount: number;
  volume: number;
  /** The largest part of it that capacities allow. */
  mostPart: number;
}

/** A way in figures. */
export interface Route {
  way: Way;
  /** The part of its cost that no discount touches. */
  cost: number;
  pieces: Piece[];
}

/** One plant's contract business with one supplier. */
export interface Account {
  id: number;
  plant: string;
  seller: Seller;
  /** What it gets in every plan. */
  settled: { amount: number; volume: number };
  least: number;
  most: number;
  /** The plant's own ladder. */
  levels: Level[];
  /** Stands for "takes the company's rate" among the account's options. */
  companyOption: number;
}

/** A supplier that has accounts. */
export interface Seller {
  id: number;
  supplier: string;
  accounts: Account[];
  /** The company's ladder. */
  levels: Level[];
}

/** Σ weight × part ≤ most, over routes by their position in the market. */
export interface RouteLimit {
  routes: Int32Array;
  weights: Float64Array;
  most: number;
}

/** The choices in figures: all that the search knows of a case. docs/maintainers/tier-search.md has the words. */
export interface Market {
  settled: Way[];
  settledCost: number;
  needs: Route[][];
  /** Those of all needs, in order. */
  routes: Route[];
  sellers: Seller[];
  accounts: Account[];
  levelCount: number;
  limits: RouteLimit[];
}

export function marketOf(index: CaseIndex, choices: Choices): Market {
  const sellers = new Map<string, Seller>();
  const accounts = new Map<string, Account>();
  const accountOf = ({ source: { supplier, plant } }: Buy): Account =>
    getOrAdd(accounts, keyOf(supplier, plant), () => {
      const seller = getOrAdd(sellers, supplier, () => ({
        id: sellers.size,
        supplier,
        accounts: [],
        levels: [],
      }));
      const settled = { amount: 0, volume: 0 };
      const account = {
        id: accounts.size,
        plant,
        seller,
        settled,
        least: 0,
        most: 0,
        levels: [],
        companyOption: 0,
      };
      seller.accounts.push(account);
      return account;
    });
  const routeOf = (way: Way): Route => {
    const route: Route = { way, cost: way.surplusCost ?? 0, pieces: [] };
    let mostPart = 1;
    for (const { source, quantity } of way.buys)
      mostPart = Math.min(mostPart, (source.offer.capacity ?? Infinity) / quantity);
    for (const buy of way.buys) {
      if (!earnsDiscount(index, buy)) {
        route.cost += buy.quantity * unitCost(index, buy);
        continue;
      }
      const { supplier, offer } = buy.source;
      const account = accountOf(buy);
      let piece = route.pieces.find((each) => each.account === account);
      if (!piece) route.pieces.push((piece = { account, amount: 0, volume: 0, mostPart }));
      const volume = buy.quantity * (offer.price ?? 0);
      piece.volume += volume * index.invoiceWeight(supplier);
      piece.amount += index.schedulesOf(supplier)[0]?.basis === "spend" ? volume : buy.quantity;
      route.cost += buy.quantity * (offer.freight ?? 0);
    }
    return route;
  };

  const limited = new Set(choices.limits.flatMap(({ weights }) => [...weights.keys()]));
  const all = [...choices.settled.map((way) => [way]), ...choices.needs].map((ways) =>
    ways.some((way) => limited.has(way)) ? ways.map(routeOf) : withoutRepeats(ways.map(routeOf)),
  );
  const settled = all.flatMap((routes) => (routes.length === 1 ? routes : []));
  for (const { account, amount, volume } of settled.flatMap((route) => route.pieces)) {
    account.settled.amount += amount;
    account.settled.volume += volume;
  }
  for (const routes of all) addReach(routes);

  const needs = all.filter((routes) => routes.length > 1);
  const routes = needs.flat();
  const positions = new Map(
    choices.limits.length > 0 ? routes.map(({ way }, at) => [way, at]) : [],
  );
  let levelCount = 0;
  const nextId = (): number => levelCount++;
  for (const seller of sellers.values()) {
    const [least, most] = [
      sum(seller.accounts, (a) => a.least),
      sum(seller.accounts, (a) => a.most),
    ];
    seller.levels = levelsOf(index.schedule(seller.supplier), least, most, nextId);
    for (const account of seller.accounts) {
      account.companyOption = nextId();
      const schedule = index.schedule(seller.supplier, account.plant);
      account.levels = levelsOf(schedule, account.least, account.most, nextId);
    }
  }
  return {
    settled: settled.map((route) => route.way),
    settledCost: sum(settled, (route) => route.cost),
    needs,
    routes,
    limits: choices.limits.map(({ weights, most }) => ({
      routes: Int32Array.from(weights.keys(), (way) => required(positions.get(way))),
      weights: Float64Array.from(weights.values()),
      most,
    })),
    sellers: [...sellers.values()],
    accounts: [...accounts.values()],
    levelCount,
  };
}

/** Of routes that bring every account the same, only the cheapest matters. */
function withoutRepeats(routes: Route[]): Route[] {
  if (routes.length === 1) return routes;
  const isSame = (a: Route, b: Route): boolean =>
    a.pieces.length === b.pieces.length &&
    a.pieces.every(({ account, amount, volume }) =>
      b.pieces.some((p) => p.account === account && p.amount === amount && p.volume === volume),
    );
  const kept: Route[] = [];
  for (const route of routes.toSorted((a, b) => a.cost - b.cost))
    if (!kept.some((other) => isSame(route, other))) kept.push(route);
  return kept;
}

function addReach(routes: Route[]): void {
  const pieces = routes.flatMap((route) => route.pieces);
  for (const [account, own] of groupBy(pieces, (piece) => piece.account)) {
    const amounts = own.map((piece) => piece.amount);
    if (own.length === routes.length) account.least += Math.min(...amounts);
    account.most += Math.min(
      Math.max(...amounts),
      sum(own, (piece) => piece.amount * piece.mostPart),
    );
  }
}

function levelsOf(
  schedule: Schedule | undefined,
  least: number,
  most: number,
  nextId: () => number,
): Level[] {
  const tiers = schedule?.tiers ?? [];
  let rate = rateAt(tiers, least);
  const levels = [{ id: nextId(), from: 0, rate }];
  for (const tier of tiers)
    if (tier.rate > rate && reaches(most, tier.from))
      levels.push({ id: nextId(), from: Math.min(tier.from, most), rate: (rate = tier.rate) });
  return levels;
}
