import { distinct, groupBy } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import type { Supplied } from "./purchases.ts";
import type { Amount, Cuts, Line } from "./types.ts";

/** Stock is followed over this many periods at once, so that the work grows in line with them. */
const MOST_PERIODS = 4;
/** Of one lot: a smaller remainder or breach is not worth a row. */
const LEAST_PART = 0.01;

/** What covers some uses: lines, and `other` goods that are made or in stock already. */
interface Cover {
  uses: Amount[];
  lines: Line[];
  other: Expression;
}

/**
 * The last, part-filled lot of a need is paid for in full, or its remainder comes from elsewhere.
 * With `whole` the lots that the need takes, and `elsewhere` all other supply and all use forgone:
 *
 *     elsewhere ≥ remainder × (whole − lots)
 *
 * The need depends on the recipes, so only the rows that a relaxed solution breaks are added.
 */
export function lotCover(markets: Supplied[]): Cuts | undefined {
  const covers = markets.filter(({ lines }) => lines.some(hasCount)).flatMap(coversOf);
  if (covers.length === 0) return undefined;
  return (values) =>
    covers.flatMap((cover) =>
      distinct(cover.lines.filter(hasCount).map(multipleOf)).flatMap((multiple) =>
        brokenRow(cover, multiple, values),
      ),
    );
}

const hasCount = ({ lots }: Line): boolean => lots?.isConstant === false;
const multipleOf = ({ source }: Line): number => source.offer.multiple ?? 0;

function coversOf({ balances, lines, levels, stock }: Supplied): Cover[] {
  const byPeriod = groupBy(lines, (line) => line.period);
  return balances.flatMap((_, first) =>
    balances.slice(first, first + MOST_PERIODS).map((__, more) => {
      const own = balances.slice(first, first + more + 1);
      const closing = first + more === balances.length - 1 ? (stock?.closing ?? 0) : 0;
      return {
        uses: own.flatMap(({ uses }) => uses),
        lines: own.flatMap(({ period }) => byPeriod.get(period) ?? []),
        other: total(own, ({ made }) => made)
          .add(levels[first - 1] ?? stock?.opening ?? 0)
          .add(-closing),
      };
    }),
  );
}

function brokenRow(
  { uses, lines, other }: Cover,
  multiple: number,
  values: Float64Array,
): Expression[] {
  const elsewhere = other.minus(other.constant);
  const lots = new Expression();
  let need = -other.constant;
  for (const { value, least, most } of uses) {
    const isNearMost = value.valueAt(values) > (least + most) / 2;
    need += isNearMost ? most : least;
    if (isNearMost) elsewhere.add(most).add(value, -1);
  }
  for (const line of lines) {
    const { value, least } = line.quantity;
    need -= least;
    if (line.lots && multipleOf(line) === multiple) lots.add(line.lots);
    else elsewhere.add(value).add(-least);
  }
  const remainder = need % multiple;
  if (remainder < LEAST_PART * multiple || remainder > (1 - LEAST_PART) * multiple) return [];
  const row = new Expression(remainder * Math.ceil(need / multiple))
    .add(lots, -remainder)
    .add(elsewhere, -1);
  return row.valueAt(values) > LEAST_PART * multiple ? [row] : [];
}
