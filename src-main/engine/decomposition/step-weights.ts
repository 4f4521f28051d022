import { addTo, greatest, sum } from "#shared/collections.ts";
import type { Market } from "./market-types.ts";
import { tiesOf } from "./pieces.ts";

/** The needs' values soak up most of a change in a limit's price, so that must move faster. */
const LIMIT_PACE = 50;
/** What is at stake in opening a seller, as a fraction of all that it could sell. */
const OPENING_STAKE = 0.05;

/** The money at stake behind each of the relaxation's multipliers, in their order. */
export function stepWeightsOf(market: Market): Float64Array {
  const { needs, routes, lines, sellers, limits, columns } = market;
  const values = needs.map((own) =>
    greatest(own, ({ pieces, cost }) => sum(pieces, ({ size }) => size) || cost),
  );
  const shifts = routes.flatMap(({ pieces }) =>
    pieces.length > 1 ? pieces.map(({ size }) => size) : [],
  );

  // A plan mixes the columns of a group, and a limit's price moves money within each group.
  const groupOf = new Int32Array(columns.length);
  groupOf.set(needs.flatMap((own, need) => own.map(() => need)));
  const stakes = [...values];
  for (const { bands, price } of lines) {
    const group = stakes.push(greatest(bands, ({ high }) => price * high.drawn)) - 1;
    for (const { low, high } of bands) groupOf[low.column] = groupOf[high.column] = group;
  }
  for (const { opening, accounts } of sellers) {
    if (opening === undefined) continue;
    const most = sum(accounts, (account) => account.most * account.unitPrice);
    groupOf[opening] = stakes.push(OPENING_STAKE * most) - 1;
  }
  const prices = limits.map((limit) => {
    const squares = new Map<number, number>();
    limit.columns.forEach((column, term) =>
      addTo(squares, groupOf[column] ?? 0, (limit.weights[term] ?? 0) ** 2),
    );
    return LIMIT_PACE / sum(squares, ([group, square]) => square / (stakes[group] || 1));
  });
  const ties = tiesOf(market).map(({ piece }) => piece.size);
  return new Float64Array([...values, ...shifts, ...ties, ...prices]);
}
