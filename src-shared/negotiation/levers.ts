import { indexOf } from "../case/case-index.ts";
import type { Schedule, Tier } from "../case/schedules.ts";
import type { Basis, Case } from "../case/types.ts";
import { changeTo } from "../changes/change-to.ts";
import { kindOf, type Change } from "../changes/change.ts";
import { addTo, tidy } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import type { Plan, PricedPlan } from "../pricing/types.ts";
import { rootOf } from "./root.ts";
import { roundedTo, stepsFor } from "./round-figures.ts";

/** One term that can be turned: the greater its size, the less the buyer pays. */
export interface Lever {
  changes(size: number): Change[];
  most: number;
  /** What the size may be rounded to, the coarsest first. */
  steps(size: number): number[];
}

/** Where a commitment starts, on either basis. Spend is in the supplier's currency. */
export type Commitment = Record<Basis, number>;

/** No rate is asked for in less than hundredths of a point. */
const RATE = { most: 0.9, steps: () => [0.005, 0.001, 0.0005, 0.0001] };
const FEW_ITEMS = 3;

/** Unchecked, for pricing many sizes of one lever. */
export function turned(data: Case, changes: Change[]): Case {
  return changes.reduce((rest, change) => kindOf(change).apply(rest, change), data);
}

export function costOn(data: Case, changes: Change[], plan: Plan): number {
  return pricePlan(turned(data, changes), plan).plan?.cost ?? Infinity;
}

/** The roundest size at which the plan costs `cost`, within `tolerance`; `null` if there is none. */
export function sized(
  lever: Lever,
  data: Case,
  plan: Plan,
  { cost, tolerance }: { cost: number; tolerance: number },
): Change[] | null {
  const excess = (size: number): number => costOn(data, lever.changes(size), plan) - cost;
  const exact = rootOf(excess, [0, lever.most], tolerance / 20);
  if (exact === null) return null;
  const size = lever
    .steps(exact)
    .map((step) => roundedTo(exact, step))
    .find((round) => round > 0 && Math.abs(excess(round)) <= tolerance);
  return size === undefined ? null : lever.changes(size);
}

/** The same lever, after changes that do not turn. */
export function after(first: (size: number) => Change[], lever: Lever): Lever {
  return { ...lever, changes: (size) => [...first(size), ...lever.changes(size)] };
}

export function withTiers(schedule: Schedule, tiers: Tier[]): Change {
  return changeTo({ ...schedule, tiers });
}

/** Takes out the tiers that give more than a rate, because they would draw the plan elsewhere. */
function cappedAt(schedules: Schedule[], most: (schedule: Schedule) => number): Change[] {
  return schedules.flatMap((schedule) => {
    const kept = schedule.tiers.filter(({ rate }) => rate <= most(schedule));
    return kept.length < schedule.tiers.length ? withTiers(schedule, kept) : [];
  });
}

function freeDealName(data: Case, supplier: string, wanted: string): string {
  const taken = indexOf(data).dealsOf(supplier);
  let name = wanted;
  for (let count = 2; taken.some(({ deal }) => deal === name); count++) name = `${wanted} ${count}`;
  return name;
}

/** The ways to pay for a commitment. Those that leave more of today's terms come first. */
export function commitmentLevers(
  data: Case,
  supplier: string,
  plan: PricedPlan,
  from: Commitment,
): Record<"rate" | "bonus" | "afresh", Lever[]> {
  const index = indexOf(data);
  const schedules = index.schedulesOf(supplier);
  const atPlants = schedules.filter(({ plant }) => plant !== undefined);
  const blank: Schedule = { supplier, basis: "spend", kind: "all-units", tiers: [] };
  const company = index.schedule(supplier) ?? blank;

  const tier = (schedule: Schedule, keepsHigher: boolean): Lever => ({
    ...RATE,
    changes(rate) {
      const start = from[schedule.basis];
      const lower = schedule.tiers.filter((old) => old.from < start && old.rate < rate);
      const higher = schedule.tiers.filter((old) => old.from > start && old.rate > rate);
      return [
        withTiers(schedule, [...lower, { from: start, rate }, ...(keepsHigher ? higher : [])]),
      ];
    },
  });
  const deal = (name: string, pays: { rate: number } | { amount: number }): Change[] => [
    {
      kind: "setDeal",
      supplier,
      deal: freeDealName(data, supplier, name),
      basis: "spend",
      tiers: [{ from: from.spend, ...pays }],
    },
  ];
  const rebate: Lever = { ...RATE, changes: (rate) => deal("Commitment rebate", { rate }) };
  const bonus: Lever = {
    most: from.spend,
    steps: stepsFor,
    changes: (amount) => deal("Commitment bonus", { amount }),
  };

  const standings = supplierIn(plan, supplier)?.standings ?? [];
  const reached = ({ plant, tiers }: Schedule): number =>
    tiers[standings.find((each) => each.plant === plant)?.tier ?? -1]?.rate ?? 0;
  const noDeals = index
    .dealsOf(supplier)
    .map(({ deal }): Change => ({ kind: "setDeal", supplier, deal, tiers: [] }));
  const capped = after((rate) => cappedAt(atPlants, () => rate), tier(company, false));
  const takesTier = schedules.every(({ kind }) => kind === "all-units");
  return {
    rate: [...(takesTier ? [tier(company, true), capped] : []), rebate],
    bonus: [bonus, after(() => cappedAt(schedules, reached), bonus)],
    afresh: [
      after(() => [...noDeals, ...cappedAt(atPlants, () => -1)], tier(blank, false)),
      after(() => [...noDeals, ...cappedAt(schedules, () => -1)], bonus),
    ],
  };
}

/** What the plan spends most on with the supplier, on contract. */
export function mainItems(plan: PricedPlan, supplier: string): string[] {
  const spend = new Map<string, number>();
  for (const purchase of plan.purchases)
    if (purchase.supplier === supplier && !purchase.spot)
      addTo(spend, purchase.ingredient, purchase.volume);
  return [...spend]
    .sort((a, b) => b[1] - a[1])
    .slice(0, FEW_ITEMS)
    .map(([item]) => item);
}

export function priceLever(supplier: string, items: string[]): Lever {
  return {
    ...RATE,
    changes: (cut) =>
      items.map((ingredient) => ({
        kind: "scalePrices",
        supplier,
        ingredient,
        factor: tidy(1 - cut),
      })),
  };
}

export function daysLever(data: Case, supplier: string): Lever {
  const { paymentDays = 0 } = indexOf(data).termsOf(supplier);
  return {
    most: 90,
    steps: () => [15, 5, 1],
    changes: (days) => [{ kind: "setSupplierTerms", supplier, paymentDays: paymentDays + days }],
  };
}

export function pointsLever(supplier: string, most: number): Lever {
  return { ...RATE, most, changes: (by) => [{ kind: "shiftRates", supplier, by }] };
}
