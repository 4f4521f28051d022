import { indexOf } from "../case/case-index.ts";
import type { Schedule, Tier } from "../case/schedules.ts";
import type { Case, OfferRow } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { rivalsByGenerosity } from "../changes/matching.ts";
import { distinct, keyOf, required } from "../collections.ts";
import { listOf } from "../format.ts";
import { listPrices } from "../negotiation/items.ts";
import { rivalsAtPrice } from "../negotiation/price-request.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { differs } from "../pricing/tolerance.ts";
import type { Handout } from "./handout.ts";
import { scheduleChanges } from "./terms.ts";

/** An ask: the baseline, and the variant with all of its changes. */
export interface AskedTerms {
  supplier: string;
  now: Case;
  asked: Case;
  changes: readonly Change[];
}

/** Scaled thresholds are rounded to three figures. */
const ROUNDING = 0.011;

const isSameTier = (a: Tier, b: Tier): boolean =>
  !differs(a.from, b.from) && !differs(a.rate, b.rate, 1);

/** Whether one curve is the other, stretched along its thresholds or lifted in its rates. */
function hasShapeOf(one: Schedule, other: Schedule): boolean {
  const corners = ({ tiers }: Schedule): Tier[] => tiers.filter(({ from }) => from > 0);
  const [own, theirs] = [corners(one), corners(other)];
  if (own.length < 2 || own.length !== theirs.length) return false;
  const moves = own.map(({ from, rate }, at) => {
    const tier = required(theirs[at]);
    return { stretch: from / tier.from, lift: rate - tier.rate };
  });
  const first = required(moves[0]);
  return moves.every(
    ({ stretch, lift }) =>
      Math.abs(stretch / first.stretch - 1) <= ROUNDING && !differs(lift, first.lift, 1),
  );
}

function sourcesOf(schedule: Schedule, own: Schedule[], rivals: Schedule[]): Schedule[] {
  const holds = ({ tiers }: Schedule, tier: Tier): boolean =>
    tiers.some((each) => isSameTier(each, tier));
  const fresh = schedule.tiers.filter(
    (tier) => tier.rate > 0 && !own.some((old) => holds(old, tier)),
  );
  if (fresh.length === 0) return [];
  const borrowed = fresh.filter((tier) => rivals.some((rival) => holds(rival, tier)));
  if (borrowed.length >= Math.min(2, fresh.length))
    return rivals.filter((rival) => borrowed.some((tier) => holds(rival, tier)));
  // A shape that the supplier has already tells it nothing.
  return own.some((old) => hasShapeOf(schedule, old))
    ? []
    : rivals.filter((rival) => hasShapeOf(schedule, rival));
}

/** The rivals whose curve the ask copies: by a match, or by tiers that were typed or dragged to be alike. */
export function copiedRivals({ supplier, now, asked, changes }: AskedTerms): string[] {
  const changed = scheduleChanges(now, asked, supplier).flatMap((pair) => pair.asked ?? []);
  if (changed.length === 0) return [];
  const own = indexOf(now).schedulesOf(supplier);
  const rivals = [now, asked]
    .flatMap((data) => indexOf(data).schedules)
    .filter((each) => each.supplier !== supplier);
  const matched = changes.flatMap((change) => {
    if (change.kind !== "matchSupplier" || change.supplier !== supplier) return [];
    const generous = rivalsByGenerosity(now, supplier).map((rival) => rival.supplier);
    return change.bestOfAll ? generous : (change.like ?? generous.slice(0, 1));
  });
  if (matched.length > 0) return distinct(matched);
  return distinct(
    changed.flatMap((each) => sourcesOf(each, own, rivals)).map((each) => each.supplier),
  );
}

function rivalsWithAskedPrice({ supplier, now, asked }: AskedTerms): string[] {
  const rowsIn = (data: Case): OfferRow[] => [...data.offers, ...data.priceBreaks];
  const pricesOf = ({ ingredient, price, spotPrice }: OfferRow): string[] =>
    distinct([price, spotPrice]).map((each) => keyOf(ingredient, String(each)));
  const ownPrices = (data: Case): string[] =>
    rowsIn(data)
      .filter((row) => row.supplier === supplier)
      .flatMap(pricesOf);
  const known = new Set(ownPrices(now));
  const fresh = new Set(ownPrices(asked).filter((price) => !known.has(price)));
  const same = [now, asked]
    .flatMap(rowsIn)
    .filter((row) => row.supplier !== supplier && pricesOf(row).some((price) => fresh.has(price)));
  return distinct(same.map((row) => row.supplier));
}

/** A price that was set for one item may be a target price, which lies just under the winner's. */
function rivalsNearAskedPrice(
  { supplier, now, asked, changes }: AskedTerms,
  plan: PricedPlan,
): string[] {
  const singled = changes.flatMap((change) => {
    if (change.kind === "setOffers") return change.offers.map(({ ingredient }) => ingredient);
    return (change.kind === "scalePrices" && change.ingredient) || [];
  });
  const known = new Map(listPrices(now, supplier).map(({ item, price }) => [item, price]));
  return distinct(
    listPrices(asked, supplier)
      .filter(({ item, price }) => singled.includes(item) && price !== known.get(item))
      .flatMap((price) => rivalsAtPrice({ data: now, plan }, supplier, price)),
  );
}

/** What the asked terms themselves would tell the supplier about its rivals. `plan` is today's. */
export function giveaways(ask: AskedTerms, plan?: PricedPlan): string[] {
  const [curves, prices] = [copiedRivals(ask), rivalsWithAskedPrice(ask)];
  const near = plan ? rivalsNearAskedPrice(ask, plan).filter((x) => !prices.includes(x)) : [];
  return [
    curves.length > 0 &&
      `It copies the curve of ${listOf(curves, 3)}, which ${ask.supplier} may recognise. Change the tiers before you show it.`,
    prices.length > 0 && `It asks for exactly the price of ${listOf(prices, 3)}.`,
    near.length > 0 &&
      `It asks for almost exactly what you pay ${listOf(near, 3)}, which gives that away.`,
  ].filter((sentence) => sentence !== false);
}

/** The handout names plants and ingredients, and a buyer may have called one after a rival. */
export function rivalsNamedIn(handout: Handout, data: Case): string[] {
  const { schedules, terms, unchanged = [], periods = [], supplier } = handout;
  const items = [...terms, ...unchanged].map(({ item }) => item);
  const plants = schedules.map(({ plant }) => plant ?? "");
  return rivalsNamedAmong([...plants, ...items, ...periods], supplier, data);
}

export function rivalsNamedAmong(names: string[], supplier: string, data: Case): string[] {
  const wordsOf = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()} `;
  const text = wordsOf(names.join(" "));
  return indexOf(data).suppliers.filter(
    (name) => name !== supplier && text.includes(wordsOf(name)),
  );
}

/** Changes that are not this supplier's to make. What it is promised then rests on them too. */
export function outsideChanges({ supplier, changes }: AskedTerms): Change[] {
  return changes.filter((change) => !("supplier" in change) || change.supplier !== supplier);
}
