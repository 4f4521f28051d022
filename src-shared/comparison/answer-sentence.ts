import { verdictOn, type RangePair } from "../certainty/near-ties.ts";
import { changeClause, isOfTheWorld, type Change } from "../changes/change.ts";
import { distinct } from "../collections.ts";
import type { Formatter } from "../format.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { Estimate } from "../result.ts";
import { inOrder } from "../text-order.ts";
import { purchaseMoves, supplierMoves, type Pair, type PurchaseMove } from "./compare-plans.ts";

export interface Comparison {
  /** All that separates the variant from what it is measured from. */
  changes: readonly Change[];
  /** Where there is a deal and the world changes too, `before` is no deal in the changed world. */
  plans: Pair<PricedPlan>;
  saving: Estimate;
  /**
   * With these, the sentence claims only a move that the changes force. With `null` they are not
   * known, and it only says what the best plan does.
   */
  ranges?: RangePair | null;
}

/** The supplier that the answer is about, and the plant if its business moves at one alone. */
export interface Spotlight {
  supplier: string;
  plant?: string;
}

const MOST_CLAUSES = 2;

export function supplierOf(change: Change): string | undefined {
  return "supplier" in change ? change.supplier : undefined;
}

/** Whom the sentence speaks of. With ranges, it is `null` unless some move is forced. */
export function spotlightOf(comparison: Omit<Comparison, "saving">): Spotlight | null {
  const { changes, plans, ranges } = comparison;
  const first = likeliestSpotlight(comparison);
  if (!first || !ranges) return first;
  const plants = plans.after.suppliers[0]?.plants.map(({ plant }) => plant) ?? [];
  const forced = [undefined, ...(plants.length > 1 ? plants : [])].flatMap((plant) =>
    supplierMoves(plans, plant)
      .filter((move) => verdictOn(move, ranges, plant) === "forced")
      .map(({ supplier, share }) => ({ supplier, plant, gain: share.after - share.before })),
  );
  const named = changes.map(supplierOf);
  const [best] = forced.sort(
    (a, b) =>
      Number(b.supplier === first.supplier) - Number(a.supplier === first.supplier) ||
      named.lastIndexOf(b.supplier) - named.lastIndexOf(a.supplier) ||
      Number(b.plant === first.plant) - Number(a.plant === first.plant) ||
      byNews(a, b),
  );
  if (!best) return null;
  const { supplier, plant } = best;
  return plant === undefined ? { supplier } : { supplier, plant };
}

/** Between two suppliers one's gain is the other's loss, and the winner is the news. */
function byNews(a: { gain: number }, b: { gain: number }): number {
  return Number((Math.abs(b.gain) - Math.abs(a.gain)).toFixed(9)) || b.gain - a.gain;
}

/** The last supplier changed whose purchases move, or else the one whose share moves most. */
function likeliestSpotlight({ changes, plans }: Omit<Comparison, "saving">): Spotlight | null {
  const moves = purchaseMoves(plans);
  const movers = new Set(moves.map((move) => move.supplier));
  const [mostMoved] = supplierMoves(plans)
    .filter((move) => movers.has(move.supplier))
    .map(({ supplier, share }) => ({ supplier, gain: share.after - share.before }))
    .sort(byNews);
  const supplier =
    changes.map(supplierOf).findLast((name) => name !== undefined && movers.has(name)) ??
    mostMoved?.supplier;
  if (supplier === undefined) return null;
  const hasSeveralPlants = (plans.after.suppliers[0]?.plants.length ?? 0) > 1;
  const [plant, ...others] = plantsMoved(moves, supplier);
  return hasSeveralPlants && others.length === 0 ? { supplier, plant } : { supplier };
}

function plantsMoved(moves: PurchaseMove[], supplier: string): string[] {
  return distinct(moves.filter((move) => move.supplier === supplier).map((move) => move.plant));
}

/** A share with as many decimals as it takes not to read as 0%. */
function percentOf(fraction: number, format: Formatter): string {
  return format.percent(fraction, Math.abs(fraction) < 0.001 ? 3 : 1);
}

function condition(changes: readonly Change[], format: Formatter): string {
  if (changes.length === 0) return "With no changes";
  if (changes.length > MOST_CLAUSES) return `With these ${changes.length} changes`;
  const [first = "", second] = changes.map((change) => changeClause(change, format));
  if (second === undefined) return `If ${first}`;
  const subject = `${changes.map(supplierOf)[0]} `;
  const isSameSubject = first.startsWith(subject) && second.startsWith(subject);
  return `If ${first} and ${isSameSubject ? second.slice(subject.length) : second}`;
}

function outcome(
  comparison: Comparison,
  { supplier, plant }: Spotlight,
  format: Formatter,
): string {
  const { changes, plans } = comparison;
  const move = supplierMoves(plans, plant).find((one) => one.supplier === supplier);
  const { before = 0, after = 0 } = move?.share ?? {};
  const isSubject =
    changes.length > 0 &&
    changes.length <= MOST_CLAUSES &&
    changes.every((change) => changeClause(change, format).startsWith(`${supplier} `));
  const who = isSubject ? "it" : supplier;
  const whole = plant === undefined ? "your volume" : `${plant}'s volume`;
  const [from, to] = [percentOf(before, format), percentOf(after, format)];
  if (from === to) return `${who} stays at ${to} of ${whole}`;
  if (comparison.ranges === null) {
    const plan = comparison.saving.proved ? "the best plan" : "the best plan found";
    return `${plan} gives ${who} ${to} of ${whole} (from ${from})`;
  }
  if (after === 0) return `${who} loses its ${from} of ${whole}`;
  // A share can rise while the spend behind it falls, and the other way round.
  const gained = move?.moved ? move.volume.after - move.volume.before : 0;
  if (before > 0 && gained * (after - before) <= 0) {
    const spend = gained === 0 ? "the same" : gained > 0 ? "more" : "less";
    return `${who} has ${to} of ${whole} (from ${from}) on ${spend} spend`;
  }
  const verb = before === 0 ? "wins" : after > before ? "grows to" : "falls to";
  return `${who} ${verb} ${to} of ${whole} (from ${from})`;
}

/** "you save €232,000 (0.5%)". An unproved saving is the range that it is proved to lie in. */
export function savingClause(saving: Estimate, baselineCost: number, format: Formatter): string {
  const { value, low, high, proved } = saving;
  const money = (amount: number): string => format.money(Math.abs(amount));
  if (!proved && money(high - low) !== money(0)) {
    if (saving.openEnded)
      return low >= 0 ? `you save ${money(low)} or more` : `you pay at most ${money(low)} more`;
    if (low >= 0) return `you save between ${money(low)} and ${money(high)}`;
    if (high <= 0) return `you pay between ${money(high)} and ${money(low)} more`;
    return `you pay up to ${money(low)} more or save up to ${money(high)}`;
  }
  if (money(value) === money(0)) return "your cost stays the same";
  const part = baselineCost > 0 ? ` (${percentOf(Math.abs(value) / baselineCost, format)})` : "";
  return value > 0 ? `you save ${money(value)}${part}` : `you pay ${money(value)} more${part}`;
}

/** "your cost falls by €6,200,000 (16%)", for a difference that no negotiation has earned. */
export function effectClause(effect: Estimate, costBefore: number, format: Formatter): string {
  const { value, low, high, proved } = effect;
  const money = (amount: number): string => format.money(Math.abs(amount));
  const verb = value > 0 ? "falls" : "rises";
  if (!proved && money(high - low) !== money(0))
    return `your cost ${verb} by about ${money(value)}, which is not proved`;
  if (money(value) === money(0)) return "your cost stays the same";
  const part = costBefore > 0 ? ` (${percentOf(Math.abs(value) / costBefore, format)})` : "";
  return `your cost ${verb} by ${money(value)}${part}`;
}

/** Whether the changes are of the world alone, so that there is no saving to speak of. */
export function isWorldAlone(changes: readonly Change[]): boolean {
  return changes.length > 0 && changes.every(isOfTheWorld);
}

function moneyClause({ changes, plans, saving }: Comparison, format: Formatter): string {
  if (isWorldAlone(changes)) return effectClause(saving, plans.before.cost, format);
  const clause = savingClause(saving, plans.before.cost, format);
  return changes.some(isOfTheWorld) ? `against no deal ${clause}` : clause;
}

/** The sentence in its three parts, so that a screen can stress the figures. */
export interface AnswerParts {
  condition: string;
  outcome: string;
  saving: string;
}

function standstill({ plans, saving, ranges }: Comparison): string {
  if (!ranges || purchaseMoves(plans).length === 0)
    return `no purchase moves${saving.proved ? "" : " so far"}`;
  const isUnproved = supplierMoves(plans).some((move) => verdictOn(move, ranges) === "unproved");
  return isUnproved ? "no share is proved to move" : "no share has to move";
}

/** `totals` is for what plans cost, where that is rounded more than the terms are. */
export function answerParts(
  comparison: Comparison,
  format: Formatter,
  totals = format,
): AnswerParts {
  const spotlight = spotlightOf(comparison);
  return {
    condition: inOrder(condition(comparison.changes, format)),
    outcome: spotlight ? inOrder(outcome(comparison, spotlight, format)) : standstill(comparison),
    saving: moneyClause(comparison, totals),
  };
}
