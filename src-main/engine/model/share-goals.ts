import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import type { Deal } from "#shared/case/deals.ts";
import { dearestPrice } from "#shared/case/reach.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import type { Rule } from "#shared/case/types.ts";
import { getOrAdd, greatest, groupBy, keyOf, required, sum, tidy } from "#shared/collections.ts";
import { isByVolume, isShare } from "#shared/terms/rules.ts";
import { forcedBy } from "./lots.ts";
import type { Needs } from "./needs.ts";
import type { Goal } from "./overbuy-reasons.ts";

export interface ShareGoals {
  goals: Map<Source, Goal>;
  /** Whether it is proved that no plan gains by buying more. */
  areEnough: boolean;
}

/** A total that shares are taken of, in parts that do not overlap. */
interface Whole {
  measure: keyof Goal;
  sources: Source[];
  /** The most by which the terms on its parts can multiply it. */
  growth: number;
}

/** Wholes that overlap can raise each other without end. They get this much room, within reason. */
const OVERLAP_MARGIN = 4;
const MOST_OVERLAP_GROWTH = 1e4;

/**
 * How large share rules and loyalty rebates can make the wholes that each purchase counts in.
 * `otherLimits` are the most that is worth buying for any other reason.
 */
export function shareGoals(
  index: CaseIndex,
  needs: Needs,
  otherLimits: ReadonlyMap<Source, number>,
): ShareGoals {
  const sizeOf = (sources: Source[], measure: keyof Goal): number => {
    const weight = measure === "volume" ? dearestPrice : (): number => 1;
    const markets = groupBy(sources, ({ plant, ingredient }) => keyOf(plant, ingredient));
    const unused = (source: Source): number => forcedBy(source) + (otherLimits.get(source) ?? 0);
    return (
      sum(markets.values(), (own) => {
        const { plant, ingredient } = required(own[0]);
        return needs.mostInAll(plant, ingredient) * greatest(own, weight);
      }) +
      sum(sources, (source) => unused(source) * weight(source)) +
      (measure === "volume" ? sum(sources, (source) => source.paidVolume) : 0)
    );
  };

  const all = index.allOpenSources();
  const goals = new Map<Source, Goal>();
  const growths = new Map<Source, number>();
  let areEnough = true;
  for (const { measure, sources, growth } of [
    ...ruledWholes(index, all),
    ...loyalWholes(index, all),
  ]) {
    // Of goods that nobody needs, one unit is the whole, and may earn a loyalty bonus.
    const size = growth * (sizeOf(sources, measure) || Number(index.deals.length > 0));
    for (const source of sources.filter((each) => index.canOverbuy(each))) {
      // Exact shares in multiples of 7 and 11 need a whole of 154, however little is used.
      if (goals.has(source) || source.offer.multiple) areEnough = false;
      getOrAdd(goals, source, () => ({ quantity: 0, volume: 0 }))[measure] += size;
      growths.set(source, growth * (growths.get(source) ?? OVERLAP_MARGIN));
    }
  }
  if (areEnough) return { goals, areEnough };

  // The volume is far above any usual plan's, so that cost alone can rule out buying more.
  const growth = Math.min(MOST_OVERLAP_GROWTH, greatest(growths.values(), Number));
  const [quantity, volume] = [growth * sizeOf(all, "quantity"), growth * sizeOf(all, "volume")];
  for (const [source, goal] of goals)
    goals.set(source, { quantity: goal.quantity > 0 ? quantity : 0, volume });
  return { goals, areEnough };
}

function ruledWholes(index: CaseIndex, all: Source[]): Whole[] {
  const scopes = index.case.rules.flatMap((stated) =>
    stated.off || !isShare(stated.measure) ? [] : ruleScopes(index, stated, all),
  );
  // Suppliers, groups and new business cut one total in different ways, so their parts overlap.
  const keyOfWhole = (rule: Rule): string =>
    keyOf(
      rule.measure,
      rule.supplier === undefined ? "groups" : "suppliers",
      rule.plant ?? index.onlyPlant,
      rule.ingredient,
      rule.category,
      rule.period,
      rule.measure === "newShare" ? keyOf(rule.supplier, rule.group) : undefined,
    );
  return [...groupBy(scopes, ({ rule }) => keyOfWhole(rule)).values()].map((own) => {
    const { rule, whole } = required(own[0]);
    const rules = own.map((scope) => scope.rule);
    const parts = groupBy(rules, (each) => each.supplier ?? each.group);
    const minimums = [...parts.values()].map((part) => greatest(part, ({ min = 0 }) => min));
    const growth = growthOf(
      sum(minimums, Number),
      minimums,
      rules.map(({ max = 1 }) => max),
    );
    return { measure: isByVolume(rule.measure) ? "volume" : "quantity", sources: whole, growth };
  });
}

/** The tiers that a plan reaches are minimum shares, and it may reach any that fit together. */
function loyalWholes(index: CaseIndex, all: Source[]): Whole[] {
  const loyal = index.deals.filter(({ basis }) => basis === "share");
  const sharesOf = (deals: Deal[]): number[] =>
    deals.flatMap(({ tiers }) => tiers.map(({ from }) => from));
  return [...groupBy(loyal, ({ counts }) => counts)].map(([goods, deals]) => {
    let totals = new Set([0]);
    for (const own of groupBy(deals, ({ supplier }) => supplier).values()) {
      const more = [...totals].flatMap((before) =>
        sharesOf(own).map((from) => tidy(before + from)),
      );
      totals = new Set([...totals, ...more.filter((total) => total <= 1)]);
    }
    return {
      measure: "quantity",
      sources: all.filter(({ ingredient }) => index.covers(goods, ingredient)),
      growth: greatest(totals, (total) => growthOf(total, sharesOf(deals))),
    };
  });
}

/**
 * A part must be diluted to its maximum, and the suppliers with no minimum must fit in what the
 * minimums leave. Where they leave nothing, each part is exactly its minimum. In any larger whole,
 * the surplus can be cut with every share kept in bounds.
 */
function growthOf(taken: number, minimums: number[], maximums: number[] = []): number {
  const fractions = [...maximums, ...(1 - taken > 1e-9 ? [1 - taken] : minimums)];
  return greatest(fractions, (fraction) => (fraction > 0 ? 1 / fraction : 1));
}
