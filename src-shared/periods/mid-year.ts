import { indexOf } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import { reaches } from "../case/schedules.ts";
import type { Case, DealBasis, Rule } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { filled, required, sum } from "../collections.ts";
import type { Reward } from "../leverage/types.ts";
import { pricePurchases } from "../pricing/price-purchases.ts";
import type { PricedPlan, SupplierBusiness } from "../pricing/types.ts";
import type { Estimate } from "../result.ts";

/** A tier is at risk if it is lost when what is still to buy falls by this part. */
export const THIN_MARGIN = 0.05;

/** The cheapest way found to reach a tier that the plan misses. */
export interface Rescue {
  /** Against the plan. With overbuying it may be below 0. */
  extraCost: Estimate;
  /** What is bought and not used, beyond what the plan leaves over. */
  surplus: number;
  /** They make the variant that reaches it. */
  changes: Change[];
}

export type Course =
  /** What was bought reaches it already. */
  | { state: "secured" }
  | { state: "onCourse" }
  /** The plan reaches it with a thin margin, or misses it though a `rescue` does not. */
  | { state: "atRisk"; rescue?: Rescue }
  /**
   * No plan that the case allows reaches it. A `rescue` buys more than is needed, and `ask` lowers
   * the threshold to the plan.
   */
  | { state: "outOfReach"; rescue?: Rescue; ask?: Change[] }
  /** The plan misses it, and no search has yet said whether another need not. */
  | { state: "missed" };

/** Which of a supplier's schedules or deals. With neither name, the company schedule. */
export interface LadderName {
  supplier: string;
  plant?: string;
  deal?: string;
}

/** One tier. A spend is in the case's currency here, and `from` includes any margin on tiers. */
export interface TierCourse extends LadderName, Reward {
  basis: DealBasis;
  /** The category or ingredient that a deal counts. */
  counts?: string;
  from: number;
  /** In the periods that are over. */
  bought: number;
  /** By the end of the last period. */
  planned: number;
  /** What it pays beyond the tier below, on the plan's purchases. Absent until it is worked out. */
  worth?: number;
  course: Course;
}

/** What a schedule or a deal is read at. */
export function amountOn(suppliers: SupplierBusiness[], name: LadderName): number {
  const { standings, deals } = required(suppliers.find((one) => one.supplier === name.supplier));
  const standing =
    name.deal === undefined
      ? standings.find(({ plant }) => plant === name.plant)
      : deals.find(({ deal }) => deal === name.deal);
  return required(standing).amount;
}

function courseOf({ basis, from, bought, planned }: Omit<TierCourse, "course">): Course {
  // A share can still fall, so nothing secures it.
  const certain = basis === "share" ? 0 : bought;
  if (reaches(certain, from)) return { state: "secured" };
  if (!reaches(planned, from)) return { state: "missed" };
  const isSafe = reaches(planned - THIN_MARGIN * (planned - certain), from);
  return { state: isSafe ? "onCourse" : "atRisk" };
}

/**
 * For each schedule and deal, its tiers from the highest that is secured upward, as far as the plan
 * alone can tell. A stepped schedule is left out: missing one of its tiers loses nothing.
 */
export function tierCourses(quoted: Case, plan: PricedPlan): TierCourse[][] {
  const index = indexOf(lowered(quoted));
  const past = plan.purchases.filter(({ period }) => index.isOver(period));
  const soFar = pricePurchases(index, past).suppliers;
  const ladders = index.suppliers.flatMap((supplier) => [
    ...index
      .schedulesOf(supplier)
      .filter(({ kind }) => kind === "all-units")
      .map(({ plant, basis, tiers }) => ({
        name: { supplier, ...filled({ plant }), basis },
        tiers,
      })),
    ...index.dealsOf(supplier).map(({ deal, counts, basis, tiers }) => ({
      name: { supplier, deal, ...filled({ counts }), basis },
      tiers: tiers.map(({ from, rate, perUnit, amount }) => ({
        from,
        rate,
        ...filled({ perUnit: perUnit || undefined, bonus: amount || undefined }),
      })),
    })),
  ]);
  return ladders
    .map(({ name, tiers }) => {
      const [bought, planned] = [amountOn(soFar, name), amountOn(plan.suppliers, name)];
      const rows = tiers
        .filter(({ from }) => from > 0)
        .map((tier) => ({ ...name, ...tier, bought, planned }))
        .map((row): TierCourse => ({ ...row, course: courseOf(row) }));
      return rows.slice(
        Math.max(
          0,
          rows.findLastIndex(({ course }) => course.state === "secured"),
        ),
      );
    })
    .filter((rows) => rows.length > 0);
}

/** What the plan's purchases from the supplier cost if this is the tier reached, or none is. */
function costAt(data: Case, plan: PricedPlan, name: LadderName, from?: number): number {
  const only = <Row extends LadderName & { from: number }>(rows: Row[]): Row[] =>
    rows.flatMap((row) => {
      if (row.supplier !== name.supplier) return [];
      if (row.plant !== name.plant || row.deal !== name.deal) return row;
      return row.from === from ? { ...row, from: Number.MIN_VALUE } : [];
    });
  const index = indexOf({ ...data, discounts: only(data.discounts), deals: only(data.deals) });
  const own = plan.purchases.filter(({ supplier }) => supplier === name.supplier);
  return sum(pricePurchases(index, own).suppliers, ({ cost }) => cost);
}

export function worthOf(quoted: Case, plan: PricedPlan, tier: TierCourse): number {
  if (tier.planned === 0) return 0;
  const data = lowered(quoted);
  const index = indexOf(data);
  const { supplier, plant, deal, from } = tier;
  const ladder =
    deal === undefined
      ? index.schedule(supplier, plant)
      : index.dealsOf(supplier).find((one) => one.deal === deal);
  const below = required(ladder).tiers.findLast((one) => one.from < from);
  return costAt(data, plan, tier, below?.from) - costAt(data, plan, tier, from);
}

/** A rule that every plan which reaches the tier keeps. It also counts spot goods, as no tier does. */
export function ruleToReach(data: Case, tier: TierCourse): Rule {
  const { supplier, plant, basis, counts, from } = tier;
  const measure = ({ quantity: "quantity", spend: "volume", share: "quantityShare" } as const)[
    basis
  ];
  const isCategory = data.items.some(({ category }) => category === counts);
  const goods = isCategory ? { category: counts } : { ingredient: counts };
  return { measure, supplier, ...filled({ plant, ...goods }), min: from };
}

/** The tiers that the plan reaches, and the next one wherever it buys anything toward it. */
export function nearestTiers(tiers: TierCourse[]): TierCourse[] {
  return tiers.filter((tier, at) => {
    const below = tiers[at - 1];
    const isAbove =
      below?.supplier === tier.supplier && below.plant === tier.plant && below.deal === tier.deal;
    return tier.planned > 0 && (!isAbove || reaches(below.planned, below.from));
  });
}
