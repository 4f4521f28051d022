import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Change } from "#shared/changes/change.ts";
import { groupBy, sum } from "#shared/collections.ts";
import type { AnalysisProgress, Settled } from "#shared/leverage/types.ts";
import { itemsNotWon, priceCut } from "#shared/negotiation/items.ts";
import { costOn } from "#shared/negotiation/levers.ts";
import { rootOf } from "#shared/negotiation/root.ts";
import { roundedDown, roundStep } from "#shared/negotiation/round-figures.ts";
import type { ItemWon, TargetPrice, TargetPrices } from "#shared/negotiation/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { exchangeRateOf } from "#shared/case/currency.ts";
import { bare } from "../compare.ts";
import { alreadyExcluded } from "../not-applicable.ts";
import type { Subject } from "../trials.ts";
import { tryTerms, type Tried } from "./packages.ts";

const MOST_ITEMS = 60;
const AT_ONCE = 3;
const MOST_TURNS = 8;
/** The lowest price that is tried, as a part of today's. */
const LOWEST = 0.02;
/** A target is rounded down by at most this part of the price. */
const FINENESS = 0.001;

function quantityOf({ purchases }: Plan, item: string, supplier?: string): number {
  return sum(purchases, (each) =>
    each.ingredient === item && (supplier ?? each.supplier) === each.supplier ? each.quantity : 0,
  );
}

/** Today's plan with the item bought from the supplier wherever it offers it. It spares a solve. */
function handedOver({ data, current, supplier }: Subject, item: string): Plan | null {
  const index = indexOf(lowered(data));
  const { production, purchases } = bare(current);
  const moved = purchases.map((each) =>
    each.ingredient === item &&
    index.source(each.plant, supplier, item, each.period)?.offer.price !== undefined
      ? { ...each, supplier, spot: false }
      : each,
  );
  const plan = pricePlan(data, { production, purchases: moved }).plan;
  return plan && quantityOf(plan, item, supplier) > 0 ? plan : null;
}

function rebatesIn({ suppliers }: PricedPlan, counts: (supplier: string) => boolean): number {
  return sum(suppliers, ({ supplier, volume, net }) => (counts(supplier) ? volume - net : 0));
}

/**
 * The highest round price at which the supplier gets at least half of the item, or half of what it
 * can take. It solves where a winning and a losing plan cost the same, until nothing beats both.
 */
async function targetFor(subject: Subject, { item, price }: TargetPrice): Promise<ItemWon | null> {
  const { data, current, supplier } = subject;
  const at = (target: number): Change[] => [priceCut(supplier, { item, price }, target)];
  // No finer than a price is shown, or the target would read as the winner's own price.
  const step = Math.max(roundStep(FINENESS * price), price >= 1 ? 0.01 : price > 0.01 ? 1e-4 : 0);
  const lowest = Math.max(step, roundedDown(LOWEST * price, step));
  let winner = handedOver(subject, item) ?? (await tryTerms(subject, at(lowest)))?.plan;
  const canTake = winner ? quantityOf(winner, item, supplier) : 0;
  if (!winner || canTake <= quantityOf(current, item, supplier)) return null;
  const enough = Math.min(canTake, quantityOf(current, item)) / 2;

  const clear = DEFAULT_SETTINGS.gap * current.cost;
  let [loser, lost]: [Plan, number] = [current, price];
  let won: (Tried & { target: number }) | undefined;
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const plan: Plan = winner;
    const lead = (target: number): number =>
      costOn(data, at(target), loser) - costOn(data, at(target), plan) - clear;
    const floor = won?.target ?? lowest;
    const even = rootOf(lead, [floor, lost], clear / 4) ?? (lead(lost) > 0 ? lost : floor);
    const target = Math.max(floor, roundedDown(Math.min(even, lost - step), step));
    if (target === won?.target || target >= lost) break;
    const tried = await tryTerms(subject, at(target), plan);
    if (!tried) break;
    const taken = quantityOf(tried.plan, item, supplier);
    if (taken > 0 && taken >= enough * (1 - 1e-6))
      [won, winner] = [{ ...tried, target }, tried.plan];
    else [loser, lost] = [tried.plan, target];
  }
  if (!won) return null;
  const { plan, terms, target } = won;
  const gained = (counts: (name: string) => boolean): number =>
    rebatesIn(plan, counts) - rebatesIn(current, counts);
  return {
    target,
    changes: terms.changes,
    quantity: quantityOf(plan, item, supplier),
    ownRebates: gained((name) => name === supplier),
    rivalRebates: gained((name) => name !== supplier),
    saving: terms.saving,
  };
}

/** For each item that the supplier does not win, the price at which it would, one item at a time. */
export async function targetPrices(
  subject: Subject,
  onList?: (list: TargetPrices, progress: AnalysisProgress) => void,
): Promise<Settled<TargetPrices>> {
  const { data, current, supplier } = subject;
  if (indexOf(data).isExcluded(supplier)) return alreadyExcluded(supplier);
  const bought = groupBy(current.purchases, ({ ingredient }) => ingredient);
  const all = itemsNotWon(data, current, supplier)
    .map((each): TargetPrice => {
      const atStake = sum(bought.get(each.item) ?? [], ({ volume }) => volume);
      return { ...each, atStake };
    })
    .sort((a, b) => b.atStake - a.atStake);
  const items = all.slice(0, MOST_ITEMS);
  const list = (): TargetPrices => ({
    supplier,
    items: items.map((each) => ({ ...each })).sort((a, b) => b.atStake - a.atStake),
    leftOut: all.length - items.length,
  });

  let done = 0;
  const report = (): void => onList?.(list(), { done: done++, total: items.length });
  report();
  const waiting = items.values();
  const work = async (): Promise<void> => {
    for (const each of waiting) {
      each.won = await targetFor(subject, each);
      if (each.won && each.atStake === 0)
        each.atStake = each.won.quantity * each.won.target * exchangeRateOf(data, supplier);
      report();
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return { state: "ready", ...list() };
}
