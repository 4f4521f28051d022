import type { CaseIndex } from "#shared/case/case-index.ts";
import { greatest, groupBy, required, sum } from "#shared/collections.ts";
import { Book } from "./book.ts";
import type { Choices } from "./choices.ts";
import { addLadders } from "./ladders.ts";
import type { Limit } from "./limits.ts";
import type { Account, Band, ColumnLimit, Corner, Market, Route } from "./market-types.ts";
import type { End } from "./tariffs.ts";

export type * from "./market-types.ts";

export function marketOf(index: CaseIndex, choices: Choices): Market {
  const book = new Book(index, choices);
  const { sellers, accounts } = book;
  const limited = new Set(choices.limits.flatMap(({ weights }) => [...weights.keys()]));
  const all = choices.needs.map((ways) => {
    const routes = ways.map((way) => book.routeOf(way));
    return ways.some((way) => limited.has(way)) ? routes : withoutRepeats(routes);
  });
  const needs = all.filter((routes) => routes.length > 1);
  const routes = needs.flat();
  const settled = all.flatMap((own) => (own.length === 1 ? own : []));
  const columns = [...routes];
  const corners = addBands(book, choices, columns);
  const paid = index.orderedSources.filter(({ paidQuantity }) => paidQuantity > 0);
  let settledCost = settle(settled) + sum(paid, (source) => book.takeOutPaidOrder(source));
  for (const [supplier, way] of choices.openings) {
    const seller = sellers.find((each) => each.supplier === supplier && each.deal === undefined);
    if (way.isSettled) settledCost += way.cost ?? 0;
    else required(seller).opening = columns.push(book.routeOf(way)) - 1;
  }
  const limits = limitsOn(columns, needs, choices.limits);

  for (const own of [...all, ...corners]) addReach(own);
  setUnitPrices(accounts, [...settled, ...columns]);
  let optionCount = 0;
  for (const seller of sellers) {
    addLadders(index, seller, choices.deals[seller.deal ?? -1], () => optionCount++);
    seller.endId = optionCount;
  }
  return {
    settled: settled.map((route) => route.way),
    settledCost,
    needs,
    routes,
    columns,
    sellers,
    accounts,
    lines: [...book.lines.values()],
    optionCount,
    limits,
  };
}

/** Of routes that bring every account the same, only the cheapest matters. */
function withoutRepeats(routes: Route[]): Route[] {
  if (routes.length === 1) return routes;
  const isSame = (a: Route, b: Route): boolean =>
    a.pieces.length === b.pieces.length &&
    a.pieces.every(({ account, amount, volume, line, drawn }) =>
      b.pieces.some(
        (p) =>
          p.account === account &&
          p.amount === amount &&
          p.volume === volume &&
          p.line === line &&
          p.drawn === drawn,
      ),
    );
  const kept: Route[] = [];
  for (const route of routes.toSorted((a, b) => a.cost - b.cost))
    if (!kept.some((other) => isSame(route, other))) kept.push(route);
  return kept;
}

/** Books the routes that every plan takes, and returns their cost apart from their pieces. */
function settle(routes: Route[]): number {
  for (const { account, amount, volume, line, drawn } of routes.flatMap((route) => route.pieces)) {
    account.settled.amount += amount;
    account.settled.volume += volume;
    if (line) line.settled += drawn;
  }
  return sum(routes, (route) => route.cost);
}

/** Gives each line its bands, and adds their corners to the columns. Returns those, line by line. */
function addBands(book: Book, { tariffs }: Choices, columns: Route[]): Route[][] {
  return [...book.lines].map(([source, line]) => {
    const first = columns.length;
    const cornerOf = (end: End): Corner => {
      const route = book.cornerOf(source, end);
      const { amount = 0, volume = 0 } =
        route.pieces.find(({ account }) => account === line.account) ?? {};
      return { column: columns.push(route) - 1, drawn: end.drawn, amount, volume };
    };
    line.bands = required(tariffs.bands.get(source)).map(({ low, high, price }): Band => ({
      id: 0,
      from: low.drawn,
      rate: price === null || !source.offer.price ? 0 : 1 - price / source.offer.price,
      constant: 0,
      low: cornerOf(low),
      high: cornerOf(high),
      isFlat: price === null,
      buysNothing: low.bought === 0,
    }));
    return columns.slice(first);
  });
}

/** A limit on one route is that route's `mostPart`, which needs no price where its seller can hold it. */
function limitsOn(columns: Route[], needs: Route[][], limits: Limit[]): ColumnLimit[] {
  if (limits.length === 0) return [];
  const positions = new Map(columns.map(({ way }, at) => [way, at]));
  const needOf = needs.flatMap((routes) => routes.map(() => routes));
  return limits.flatMap(({ weights, most }) => {
    const limit = {
      columns: Int32Array.from(weights.keys(), (way) => required(positions.get(way))),
      weights: Float64Array.from(weights.values()),
      most,
    };
    const [column = 0, weight = 0] = [limit.columns[0], limit.weights[0]];
    const [route, rivals] = [required(columns[column]), needOf[column]];
    if (weights.size > 1 || weight < 0 || most < 0 || !rivals) return limit;
    route.mostPart = Math.min(route.mostPart, most / weight);
    const account = route.pieces[0]?.account;
    const isAlone = rivals.every(
      (other) => other === route || other.pieces.every((piece) => piece.account !== account),
    );
    return route.pieces.length <= 1 && isAlone ? [] : limit;
  });
}

/** A plan takes a mix of these routes. */
function addReach(routes: Route[]): void {
  const pieces = routes.flatMap(({ pieces: own, mostPart }) =>
    own.flatMap(({ account, amount, line }) => (line ? [] : { account, amount, mostPart })),
  );
  for (const [account, own] of groupBy(pieces, (piece) => piece.account)) {
    // A corner's amount is below 0 where a break lowers a spend that the routes count in full.
    const amounts = [
      ...own.map((piece) => piece.amount),
      ...(own.length < routes.length ? [0] : []),
    ];
    const capped = sum(own, ({ amount, mostPart }) => Math.max(0, amount) * mostPart);
    account.least += Math.min(...amounts);
    account.most += Math.min(Math.max(...amounts), capped);
  }
}

function setUnitPrices(accounts: Account[], routes: Route[]): void {
  const counted = routes.flatMap((route) => route.pieces).filter(({ amount }) => amount > 0);
  const byAccount = groupBy(counted, (piece) => piece.account);
  for (const account of accounts) {
    const own = byAccount.get(account) ?? [];
    account.unitPrice =
      greatest(own, ({ size }) => size) / greatest(own, ({ amount }) => amount) || 0;
  }
}
