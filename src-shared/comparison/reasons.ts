import { groupBy, keyOf, required, sum } from "../collections.ts";
import { listOf, type Formatter } from "../format.ts";
import { differs } from "../pricing/tolerance.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { purchaseMoves, rateMoves, recipeMoves, type Pair } from "./compare-plans.ts";

/** A quantity of one thing that leaves some recipes, plants or suppliers for others. */
export interface Switch {
  what: string;
  quantity: number;
  from: string[];
  to: string[];
}

/** Only what is both given up and taken on counts: a change of demand is no switch. */
function switchesIn<Move extends { quantity: Pair }>(
  moves: Move[],
  what: (move: Move) => string,
  where: (move: Move) => string,
): Switch[] {
  return [...groupBy(moves, what)]
    .map(([what, own]) => {
      const places = [...groupBy(own, where)].map(([place, rows]) => ({
        place,
        before: sum(rows, (row) => row.quantity.before),
        after: sum(rows, (row) => row.quantity.after),
      }));
      const moved = places.filter(({ before, after }) => differs(before, after));
      const from = moved.filter(({ before, after }) => after < before);
      const to = moved.filter(({ before, after }) => after > before);
      const size = (side: typeof moved): number =>
        sum(side, ({ before, after }) => Math.abs(after - before));
      return {
        what,
        quantity: Math.min(size(from), size(to)),
        from: from.map(({ place }) => place),
        to: to.map(({ place }) => place),
      };
    })
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => b.quantity - a.quantity);
}

/** Products made by another recipe at the same plant, the largest first. */
export function recipeSwitches(plans: Pair<PricedPlan>, namePlant: boolean): Switch[] {
  return switchesIn(
    recipeMoves(plans),
    ({ product, plant }) => (namePlant ? `${product} at ${plant}` : product),
    ({ recipe }) => recipe ?? "",
  );
}

/** Products made at another plant. */
export function plantSwitches(plans: Pair<PricedPlan>): Switch[] {
  return switchesIn(
    recipeMoves(plans),
    ({ product }) => product,
    ({ plant }) => plant,
  );
}

/** Ingredients bought from another supplier, or on the spot market in place of a contract. */
export function sourceSwitches(plans: Pair<PricedPlan>): Switch[] {
  return switchesIn(
    purchaseMoves(plans),
    ({ ingredient }) => ingredient,
    ({ supplier, spot }) => (spot ? `${supplier} (spot)` : supplier),
  );
}

export function describeSwitch({ what, quantity, from, to }: Switch, format: Formatter): string {
  return `${what}: ${format.quantity(quantity)} from ${listOf(from, 3)} to ${listOf(to, 3)}`;
}

/** A supplier's rate that changes alike at some plants. */
export interface RateChange {
  supplier: string;
  plants: string[];
  rate: Pair<number | null>;
}

/** The largest first. */
export function rateChanges(plans: Pair<PricedPlan>): RateChange[] {
  const size = ({ rate }: RateChange): number => Math.abs((rate.after ?? 0) - (rate.before ?? 0));
  const alike = groupBy(rateMoves(plans), ({ supplier, rate }) =>
    keyOf(supplier, rate.before?.toFixed(9), rate.after?.toFixed(9)),
  );
  return [...alike.values()]
    .map((moves) => {
      const { supplier, rate } = required(moves[0]);
      return { supplier, rate, plants: moves.map((move) => move.plant) };
    })
    .sort((a, b) => size(b) - size(a));
}

export function describeRateChange(
  { supplier, plants, rate: { before, after } }: RateChange,
  format: Formatter,
  namePlant: boolean,
): string {
  const who = namePlant ? `${supplier} at ${listOf(plants, 3)}` : supplier;
  const [from, to] = [before, after].map((rate) => format.percent(rate ?? 0, 2));
  if (after === null) return `${who}: ${from} lost, with nothing left on contract`;
  if (before === null) return `${who}: ${to} reached`;
  return `${who}: ${after > before ? "up" : "down"} from ${from} to ${to}`;
}
