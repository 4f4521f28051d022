import { changeClause, type Change } from "../changes/change.ts";
import { distinct } from "../collections.ts";
import type { Formatter } from "../format.ts";
import type { PricedPlan } from "../pricing/types.ts";
import type { Estimate } from "../result.ts";
import { inOrder } from "../text-order.ts";
import { purchaseMoves, supplierMoves, type Pair, type PurchaseMove } from "./compare-plans.ts";

export interface Comparison {
  /** All that separates the variant from the baseline. */
  changes: readonly Change[];
  plans: Pair<PricedPlan>;
  saving: Estimate;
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

/** The last supplier changed whose purchases move, or else the one whose share moves most. */
export function spotlightOf({ changes, plans }: Omit<Comparison, "saving">): Spotlight | null {
  const moves = purchaseMoves(plans);
  const movers = new Set(moves.map((move) => move.supplier));
  const [mostMoved] = supplierMoves(plans)
    .filter((move) => movers.has(move.supplier))
    .map(({ supplier, share }) => ({ supplier, gain: share.after - share.before }))
    // Between two suppliers one's gain is the other's loss, and the winner is the news.
    .sort((a, b) => Number((Math.abs(b.gain) - Math.abs(a.gain)).toFixed(9)) || b.gain - a.gain);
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
  const { before = 0, after = 0 } =
    supplierMoves(plans, plant).find((move) => move.supplier === supplier)?.share ?? {};
  const isSubject =
    changes.length > 0 &&
    changes.length <= MOST_CLAUSES &&
    changes.every((change) => changeClause(change, format).startsWith(`${supplier} `));
  const who = isSubject ? "it" : supplier;
  const whole = plant === undefined ? "your volume" : `${plant}'s volume`;
  const [from, to] = [percentOf(before, format), percentOf(after, format)];
  if (from === to) return `${who} stays at ${to} of ${whole}`;
  if (after === 0) return `${who} loses its ${from} of ${whole}`;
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

/** The sentence in its three parts, so that a screen can stress the figures. */
export interface AnswerParts {
  condition: string;
  outcome: string;
  saving: string;
}

export function answerParts(comparison: Comparison, format: Formatter): AnswerParts {
  const spotlight = spotlightOf(comparison);
  const standstill = `no purchase moves${comparison.saving.proved ? "" : " so far"}`;
  return {
    condition: inOrder(condition(comparison.changes, format)),
    outcome: spotlight ? inOrder(outcome(comparison, spotlight, format)) : standstill,
    saving: savingClause(comparison.saving, comparison.plans.before.cost, format),
  };
}
