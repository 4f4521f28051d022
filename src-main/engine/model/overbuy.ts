import type { CaseIndex, Source } from "../../../src-shared/case/case-index.ts";
import { highestPrice } from "../../../src-shared/case/reach.ts";
import { isShare } from "../../../src-shared/case/tables.ts";
import { EACH, type Rule } from "../../../src-shared/case/types.ts";
import { greatest, groupBy, keyOf, sum } from "../../../src-shared/collections.ts";
import type { Use } from "./production.ts";

/** A quantity and a volume, either of which a term may ask for. */
interface Need {
  quantity: number;
  volume: number;
}

/**
 * The contract purchases that may go beyond use, each with the most that could be worth buying:
 * enough to reach, alone, the furthest tier, break, minimum or rule that counts it.
 */
export function overbuyLimits(index: CaseIndex, uses: Map<string, Use>): Map<Source, number> {
  const limits = new Map<Source, number>();
  if (!index.case.options.overbuy) return limits;
  const sources = index.plants
    .flatMap((plant) => index.ingredients.flatMap((name) => index.openSources(plant, name)))
    .filter(({ supplier, offer }) => offer.price !== undefined && !index.isExcluded(supplier));
  const rules = index.case.rules.filter((rule) => !rule.off && rule.measure !== "production");

  for (const own of groupBy(sources, ({ supplier, plant }) => keyOf(supplier, plant)).values()) {
    const fillers = rules.length === 0 ? bestFillers(index, own) : own;
    for (const source of own) {
      const forSupplier = fillers.includes(source)
        ? unitsFor(source, supplierNeed(index, source))
        : 0;
      const forRules = greatest(rules, (rule) => unitsFor(source, minimumNeed(rule, source)));
      const limit = Math.max(forSupplier, forRules, source.breaks.at(-1)?.from ?? 0);
      if (limit > 0) limits.set(source, limit);
    }
  }
  addShareNeeds(index, uses, sources, rules, limits);
  return limits;
}

/**
 * Where only price tells a supplier's goods apart, the cheapest fills a quantity tier best, and
 * the dearest fills a spend tier with the fewest unused units.
 */
function bestFillers(index: CaseIndex, sources: Source[]): Source[] {
  const isPlain = ({ offer, breaks }: Source): boolean =>
    offer.capacity === undefined && !offer.freight && breaks.length === 0;
  const plain = sources.filter(isPlain).sort((a, b) => highestPrice(a) - highestPrice(b));
  const bySpend = index
    .schedulesOf(sources[0]?.supplier ?? "")
    .some((schedule) => schedule.basis === "spend");
  return [
    ...sources.filter((source) => !isPlain(source)),
    ...plain.slice(0, 1),
    ...(bySpend ? plain.slice(-1) : []),
  ];
}

function supplierNeed(index: CaseIndex, { supplier, plant }: Source): Need {
  const need = { quantity: index.termsOf(supplier).minQuantity ?? 0, volume: 0 };
  for (const schedule of [index.schedule(supplier), index.schedule(supplier, plant)]) {
    // An incremental discount never pays for a unit that is not needed.
    if (!schedule || schedule.kind === "incremental") continue;
    const measure = schedule.basis === "spend" ? "volume" : "quantity";
    need[measure] = Math.max(need[measure], schedule.tiers.at(-1)?.from ?? 0);
  }
  return need;
}

function covers(
  rule: Rule,
  source: Source,
  kinds: ("supplier" | "plant" | "ingredient")[],
): boolean {
  return kinds.every((kind) => [undefined, EACH, source[kind]].includes(rule[kind]));
}

function minimumNeed(rule: Rule, source: Source): Need {
  const min = covers(rule, source, ["supplier", "plant", "ingredient"]) ? (rule.min ?? 0) : 0;
  return {
    quantity: rule.measure === "quantity" ? min : 0,
    volume: rule.measure === "volume" ? min : 0,
  };
}

/** The units of one source that meet a need by themselves. */
function unitsFor({ offer, breaks, paidQuantity }: Source, { quantity, volume }: Need): number {
  const price = [offer.price ?? 0, ...breaks.map((row) => row.price)].filter((each) => each > 0);
  if (volume === 0 || price.length === 0) return quantity;
  return Math.max(quantity, paidQuantity + volume / Math.min(...price));
}

/**
 * A share rule can be met by buying more from one supplier, or from the others. The whole then
 * grows by 1 / (1 − min) or 1 / max at most, from all that could be bought for other reasons.
 */
function addShareNeeds(
  index: CaseIndex,
  uses: Map<string, Use>,
  sources: Source[],
  rules: Rule[],
  limits: Map<Source, number>,
): void {
  const shareRules = rules.filter((rule) => isShare(rule.measure));
  if (shareRules.length === 0) return;
  const dearest = (source: Source): number =>
    Math.max(highestPrice(source), source.offer.spotPrice ?? 0);
  const bySupplier = [...groupBy(limits, ([source]) => source.supplier).values()];
  const wholeBy = (weight: (source: Source) => number): number =>
    sum(
      uses.values(),
      (use) => use.most * greatest(index.openSources(use.plant, use.ingredient), weight),
    ) +
    sum(index.orderedSources, (source) => source.ordered * weight(source) + source.paidVolume) +
    sum(bySupplier, (own) => greatest(own, ([source, limit]) => limit * weight(source)));
  const whole: Need = { quantity: wholeBy(() => 1), volume: wholeBy(dearest) };
  for (const rule of shareRules) {
    const { min = 0, max = 1 } = rule;
    const growth = Math.max(min < 1 ? 1 / (1 - min) : 1, max > 0 ? 1 / max : 1);
    const need =
      rule.measure === "volumeShare"
        ? { quantity: 0, volume: whole.volume * growth }
        : { quantity: whole.quantity * growth, volume: 0 };
    for (const source of sources)
      if (covers(rule, source, ["plant", "ingredient"]))
        limits.set(source, Math.max(limits.get(source) ?? 0, unitsFor(source, need)));
  }
}
