import { greatest, groupBy, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { forcedBy, hasLots } from "./lots.ts";
import type { Market } from "./markets.ts";
import { UNDER_A_LOT, type Choices } from "./options.ts";
import { boughtAt, type Amount, type Bought, type Draft, type Line } from "./types.ts";

/**
 * What a plant may have of an ingredient beyond its need, which is `surplus`:
 *
 *     spot + made ≤ need
 *     need + surplus ≤ max(need, forced) + just under one multiple       without overbuying
 *     spot + ordered ≤ max(need, ordered)                                where it is not stocked
 */
export function limitSurplus(
  draft: Draft,
  market: Market,
  { mayOverbuy }: Choices,
  lines: Line[],
  surplus: Expression,
): void {
  const { need, stock, balances } = market;
  const contract = lines.filter((line) => !line.spot);
  const withLots = contract.filter((line) => hasLots(line.source));
  const spot = total(lines, (line) => (line.spot ? line.quantity.value : new Expression()));
  const made = total(balances, (balance) => balance.made);
  const given = (stock?.opening ?? 0) + sum(contract, (line) => line.source.ordered);

  if (mayOverbuy || withLots.length > 0 || stock) {
    const notOnContract = spot.plus(made);
    if (!notOnContract.isConstant)
      draft.program.atMost("surplus_on_contract", notOnContract, need.value);
    const ordered = { value: new Expression(given), least: given, most: given };
    if (!stock && given > 0 && !spot.isConstant)
      atMostGreater(draft, market, spot.plus(given), ordered, () => given);
  }
  if (mayOverbuy) return;

  const unordered = withLots.filter((line) => line.source.ordered === 0);
  const forcedWhere = (isBought: (line: Line) => boolean): number =>
    given + sum(unordered, (line) => (isBought(line) ? forcedBy(line.source) : 0));
  const forced: Amount = {
    value: new Expression(given),
    least: forcedWhere((line) => line.quantity.least > 0),
    most: forcedWhere(() => true),
  };
  const beyondLot = surplus.minus(underOneLot(draft, withLots));
  if (forced.most <= need.least) return draft.program.atMost("surplus", beyondLot, 0);
  for (const line of unordered) forced.value.add(anyOf(draft, [line]), forcedBy(line.source));
  atMostGreater(draft, market, beyondLot.plus(need.value), forced, (plan) =>
    forcedWhere((line) => boughtAt(plan, line, false) > 0),
  );
}

/** At most 1, and 0 unless one of these lines has lots and is bought. */
function anyOf({ program }: Draft, lines: Line[]): Expression {
  if (lines.some((line) => line.quantity.least > 0)) return new Expression(1);
  const [first] = lines;
  if (lines.length === 1 && first?.placed) return first.placed;
  const any = program.variable("any_lot", 1);
  const counts = total(lines, (line) => line.placed ?? line.lots ?? new Expression());
  program.atMost("any_lot", any, counts);
  return any;
}

/** Just under the largest multiple among the lines that are bought, as a sum of its steps. */
function underOneLot(draft: Draft, lines: Line[]): Expression {
  const multipleOf = (line: Line): number => line.source.offer.multiple ?? 0;
  let below = greatest(lines, (line) => (line.quantity.least > 0 ? multipleOf(line) : 0));
  const lot = new Expression(below * UNDER_A_LOT);
  for (const multiple of [...groupBy(lines, multipleOf).keys()].sort((a, b) => a - b)) {
    if (multiple <= below) continue;
    const asLarge = lines.filter((line) => multipleOf(line) >= multiple);
    lot.add(anyOf(draft, asLarge), (multiple - below) * UNDER_A_LOT);
    below = multiple;
  }
  return lot;
}

/**
 * value ≤ max(need, forced). `beyond` is 1 where the need is the greater:
 *
 *     value ≤ forced + (most need − least forced) × beyond
 *     value ≤ need + (most forced − least need) × (1 − beyond)
 */
function atMostGreater(
  draft: Draft,
  { plant, ingredient, stock, balances, need }: Market,
  value: Expression,
  forced: Amount,
  forcedIn: (plan: Bought) => number,
): void {
  const { program } = draft;
  if (forced.most <= need.least) return program.atMost("extra_is_used", value, need.value);
  if (need.most <= forced.least) return program.atMost("only_forced", value, forced.value);
  const beyond = draft.addSwitch("beyond_forced", {
    place: { plant, ingredient, period: stock ? undefined : balances[0]?.period },
    isOn: (plan) =>
      (stock?.closing ?? 0) + sum(balances, ({ period }) => plan.used(plant, ingredient, period)) >
      forcedIn(plan) * (1 + 1e-9),
  });
  const mostSurplus = forced.most - need.least;
  program.atMost("only_forced", value.minus(beyond, need.most - forced.least), forced.value);
  program.atMost("extra_is_used", value.plus(beyond, mostSurplus), need.value.plus(mostSurplus));
}
