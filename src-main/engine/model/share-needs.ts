import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { dearestPrice } from "#shared/case/reach.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Rule } from "#shared/case/types.ts";
import { getOrAdd, greatest, groupBy, keyOf, sum } from "#shared/collections.ts";
import type { UseSpans } from "./production.ts";

/** A quantity and a volume, either of which a term may ask for. */
export interface Need {
  quantity: number;
  volume: number;
}

export interface ShareNeeds {
  needs: Map<Source, Need>;
  /** Whether it is proved that no plan gains by buying more. */
  areEnough: boolean;
}

/** A total that shares are taken of, with the rules on its suppliers' parts. */
interface Whole {
  measure: keyof Need;
  sources: Source[];
  rules: Rule[];
}

/** Wholes that overlap can raise each other without end. They get this much room, within reason. */
const OVERLAP_MARGIN = 4;
const MOST_OVERLAP_GROWTH = 1e4;

/**
 * How large share rules can make the wholes that each purchase counts in. `otherLimits` are the
 * most that is worth buying for any other reason.
 */
export function shareNeeds(
  index: CaseIndex,
  uses: UseSpans,
  otherLimits: ReadonlyMap<Source, number>,
): ShareNeeds {
  const sizeOf = (sources: Source[], measure: keyof Need): number => {
    const weight = measure === "volume" ? dearestPrice : (): number => 1;
    const markets = groupBy(sources, ({ plant, ingredient }) => keyOf(plant, ingredient));
    const unused = (source: Source): number => source.ordered + (otherLimits.get(source) ?? 0);
    return (
      sum(markets, ([key, own]) => (uses.get(key)?.most ?? 0) * greatest(own, weight)) +
      sum(sources, (source) => unused(source) * weight(source)) +
      (measure === "volume" ? sum(sources, (source) => source.paidVolume) : 0)
    );
  };

  const needs = new Map<Source, Need>();
  const growths = new Map<Source, number>();
  let areEnough = true;
  for (const whole of wholesOf(index)) {
    const growth = growthOf(whole);
    const size = growth * sizeOf(whole.sources, whole.measure);
    for (const source of whole.sources.filter((each) => index.canOverbuy(each))) {
      if (needs.has(source)) areEnough = false;
      getOrAdd(needs, source, () => ({ quantity: 0, volume: 0 }))[whole.measure] += size;
      growths.set(source, growth * (growths.get(source) ?? OVERLAP_MARGIN));
    }
  }
  if (areEnough) return { needs, areEnough };

  // The volume is far above any usual plan's, so that cost alone can rule out buying more.
  const growth = Math.min(MOST_OVERLAP_GROWTH, greatest(growths.values(), Number));
  const all = index.allOpenSources();
  const [quantity, volume] = [growth * sizeOf(all, "quantity"), growth * sizeOf(all, "volume")];
  for (const [source, need] of needs)
    needs.set(source, { quantity: need.quantity > 0 ? quantity : 0, volume });
  return { needs, areEnough };
}

function wholesOf(index: CaseIndex): Whole[] {
  const wholes = new Map<string, Whole>();
  for (const stated of index.case.rules) {
    if (stated.off || !isShare(stated.measure)) continue;
    const measure = stated.measure === "volumeShare" ? "volume" : "quantity";
    for (const { rule, whole } of ruleScopes(index, stated, index.allOpenSources())) {
      const key = keyOf(measure, rule.plant ?? index.onlyPlant, rule.ingredient);
      getOrAdd(wholes, key, (): Whole => ({ measure, sources: whole, rules: [] })).rules.push(rule);
    }
  }
  return [...wholes.values()];
}

/**
 * The most by which its rules can multiply a whole. A part must be diluted to its `max`, and the
 * suppliers with no `min` must fit in what the minimums leave. Where they leave nothing, each part
 * is exactly its `min`. In any larger whole, the surplus can be cut with every share kept in bounds.
 */
function growthOf({ rules }: Whole): number {
  const minimums = [...groupBy(rules, (rule) => rule.supplier).values()].map((own) =>
    greatest(own, (rule) => rule.min ?? 0),
  );
  const left = 1 - sum(minimums, Number);
  const fractions = [...rules.map((rule) => rule.max ?? 1), ...(left > 1e-9 ? [left] : minimums)];
  return greatest(fractions, (fraction) => (fraction > 0 ? 1 / fraction : 1));
}
