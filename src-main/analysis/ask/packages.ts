import { indexOf } from "#shared/case/case-index.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import { sized, type Commitment, type Lever } from "#shared/negotiation/levers.ts";
import { roundedDown, roundStep } from "#shared/negotiation/round-figures.ts";
import { condensed } from "#shared/negotiation/condensed.ts";
import { salesIn } from "#shared/negotiation/sales.ts";
import type { Package } from "#shared/negotiation/types.ts";
import type { Plan, PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan, savingBetween, type PlanResult } from "#shared/result.ts";
import { exchangeRateOf } from "#shared/case/currency.ts";
import { bare, improvedBy, nearTo } from "../compare.ts";
import type { Subject } from "../trials.ts";

export interface Tried {
  terms: Package;
  plan: PlanResult;
}

export function packageOf(subject: Subject, changes: Change[], plan: PlanResult): Package {
  const { data, current, supplier } = subject;
  const saving = savingBetween(improvedBy(data, current, plan), plan);
  return { changes, saving, ...salesIn(data, plan, supplier) };
}

/** Solves as `compare` does, so that the variant shows the same figures. `null` without a plan. */
export async function tryTerms(
  subject: Subject,
  changes: Change[],
  hint?: Plan,
): Promise<Tried | null> {
  const { solve, data, current } = subject;
  const variant = applyChanges(data, changes).case;
  if (!variant) return null;
  const plan = await solve({
    ...nearTo(variant, { case: data, result: current }),
    hints: hint && [bare(hint)],
    skipExplanation: true,
  });
  return hasPlan(plan) ? { terms: packageOf(subject, changes, plan), plan } : null;
}

/** Rounding a threshold gives up at most this part of the business that it moves. */
const ROUNDED_AWAY = 0.02;

/**
 * Round thresholds that the plan reaches with the case's margin on tiers to spare. With a `part`
 * below 1 they commit to only that part of the plan's added business.
 */
export function commitmentTo(subject: Subject, plan: PricedPlan, part = 1): Commitment {
  const { data, current, supplier } = subject;
  const [now, then] = [businessOf(current, supplier), businessOf(plan, supplier)];
  const spare = 1 + (data.options.tierMargin ?? 0);
  const threshold = (today: number, wanted: number): number => {
    if (wanted <= 0) return 0;
    const moved = Math.abs(wanted - today) > 1e-6 * wanted ? Math.abs(wanted - today) : wanted / 5;
    const step = roundStep(ROUNDED_AWAY * Math.min(moved, wanted));
    return roundedDown((wanted - (1 - part) * Math.min(moved, wanted)) / spare, step);
  };
  const rate = exchangeRateOf(data, supplier);
  return {
    quantity: threshold(now.contractQuantity, then.contractQuantity),
    spend: threshold(now.contractVolume / rate, then.contractVolume / rate),
  };
}

/** What each unit of the supplier's invoice counts for in the buyer's cost. */
export function weightOf({ data, supplier }: Subject): number {
  return indexOf(data).invoiceWeight(supplier);
}

export interface Aim {
  /** What the terms should save on this plan; `null` where the plan is of no use. */
  saving(plan: PlanResult | PricedPlan): number | null;
  /** How far rounding may take the saving from that. */
  tolerance: number;
  /** How far the outcome is from what was wanted. Up to 1 will do. */
  miss(tried: Tried): number;
}

const MOST_TURNS = 4;
const MOST_UNPROVED = 2;

/**
 * Sizes each lever on a plan, and solves. New terms can draw the buyer to another plan, so it sizes
 * again on that one. The first outcome that will do wins, or else the nearest.
 */
export async function settle(
  subject: Subject,
  levers: Lever[],
  start: PricedPlan,
  aim: Aim,
): Promise<(Tried & { miss: number }) | null> {
  const { data, current } = subject;
  const seen = new Set<string>();
  let best: (Tried & { miss: number }) | null = null;
  for (const lever of levers) {
    let plan = start;
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      const saving = aim.saving(plan);
      if (saving === null) break;
      const wanted = { cost: current.cost - saving, tolerance: aim.tolerance };
      const changes = sized(lever, data, plan, wanted);
      if (!changes || seen.has(JSON.stringify(changes))) break;
      seen.add(JSON.stringify(changes));
      const tried = await tryTerms(subject, condensed(data, subject.supplier, changes), plan);
      if (!tried) break;
      const miss = aim.miss(tried);
      if (!best || miss < best.miss) best = { ...tried, miss };
      // Unproved solves are slow, and differ by chance, so more of them would settle nothing.
      const mostSolves = tried.terms.saving.proved ? Infinity : MOST_UNPROVED;
      if (miss <= 1 || seen.size >= mostSolves) return best;
      plan = tried.plan;
    }
  }
  return best;
}

/** Terms that save this much, within a few per cent; `null` where these levers give none. */
export async function termsWorth(
  subject: Subject,
  levers: Lever[],
  start: PricedPlan,
  saving: number,
): Promise<Tried | null> {
  const found = await settle(subject, levers, start, {
    saving: () => saving,
    tolerance: 0.015 * saving,
    miss: ({ terms }) => Math.abs(terms.saving.value - saving) / (0.02 * saving),
  });
  return found && found.miss <= 1 ? found : null;
}
