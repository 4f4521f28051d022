import type { CaseIndex } from "#shared/case/case-index.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Rule } from "#shared/case/types.ts";
import { addTo, getOrAdd, groupBy, required, sum } from "#shared/collections.ts";
import { exceeds } from "#shared/pricing/tolerance.ts";
import type { Count, Opening } from "./openings.ts";
import { NOTHING, type Item, type Way } from "./way.ts";

/** Σ weight × the part of each way that a plan takes ≤ most. */
export interface Limit {
  weights: Map<Way, number>;
  most: number;
}

/** All that a limit can weigh. */
interface Subjects {
  needs: Way[][];
  /** The ends of each tariff's bands. A plan takes a mix of them, as it does of a need's ways. */
  ends: Way[][];
  items: Item[];
  openings: Map<string, Opening>;
  counts: Count[];
  /** Those that tie a want to the need that meets it. */
  links: Limit[];
}

type Measured = Pick<Item, "way" | "quantity" | "volume">;

function weightsOf(by: "quantity" | "volume", ...parts: [Measured[], number][]): Map<Way, number> {
  const weights = new Map<Way, number>();
  for (const [items, factor] of parts)
    for (const item of items) if (item[by] !== 0) addTo(weights, item.way, factor * item[by]);
  return weights;
}

/** The capacities, minimums and rules that some mix of these ways would break. */
export function limitsOf(index: CaseIndex, subjects: Subjects): Limit[] {
  const { needs, ends, items, openings, counts, links } = subjects;
  const groupOf = new Map<Way, Way[]>();
  for (const ways of [...needs, ...ends]) for (const way of ways) groupOf.set(way, ways);
  for (const way of openings.values()) groupOf.set(way, way.isSettled ? [way] : [NOTHING, way]);
  const bySupplier = groupBy(items, ({ supplier }) => supplier);
  const capacities = new Map<string, number>();
  const limits: Limit[] = [];

  const add = (weights: Map<Way, number>, most: number): void => {
    const limit = centred({ weights, most }, groupOf);
    if (limit) limits.push(limit);
  };
  /** What caps one supplier alone is 0 unless it is open. That makes a far better bound. */
  const addCap = (by: "quantity" | "volume", own: Item[], most: number): void => {
    const weights = weightsOf(by, [own, 1]);
    const limit = centred({ weights, most }, groupOf);
    if (!limit) return;
    const supplier = own[0]?.supplier ?? "";
    const opening = own.every((item) => item.supplier === supplier) && openings.get(supplier);
    if (!opening || limit.weights.size === 1) return void limits.push(limit);
    add(weights.set(opening, -most), 0);
    if (by === "quantity" && own.length === bySupplier.get(supplier)?.length)
      capacities.set(supplier, Math.min(most, capacities.get(supplier) ?? Infinity));
  };
  const addScope = ({ measure, min = 0, max }: Rule, own: Measured[], whole: Measured[]): void => {
    const by = measure.startsWith("volume") || measure === "newShare" ? "volume" : "quantity";
    if (max !== undefined) add(weightsOf(by, [own, 1], [whole, -max]), isShare(measure) ? 0 : max);
    if (min > 0) add(weightsOf(by, [own, -1], [whole, min]), isShare(measure) ? 0 : -min);
  };

  for (const { weights, most } of links) add(weights, most);
  const capped = items.filter(({ pool }) => pool.capacity !== undefined);
  for (const [{ capacity }, own] of groupBy(capped, ({ pool }) => pool))
    addCap("quantity", own, required(capacity));
  for (const stated of index.case.rules) {
    const { off, measure, max } = stated;
    if (off || measure === "suppliers") continue;
    if (measure === "production") {
      const runs = needs
        .flat()
        .flatMap((way) => way.runs.map((run) => ({ way, ...run, volume: 0 })));
      for (const { rule, items: own } of ruleScopes(index, stated, runs)) addScope(rule, own, []);
      continue;
    }
    for (const { rule, items: own, whole } of ruleScopes(index, stated, items)) {
      const isCap = max !== undefined && (measure === "quantity" || measure === "volume");
      if (isCap) addCap(measure, own, max);
      addScope(isCap ? { ...rule, max: undefined } : rule, own, whole);
    }
  }
  for (const [supplier, opening] of openings) {
    const { minQuantity, excluded } = index.termsOf(supplier);
    if (!minQuantity || excluded) continue;
    add(weightsOf("quantity", [bySupplier.get(supplier) ?? [], -1]).set(opening, minQuantity), 0);
  }
  const weighing = (suppliers: Iterable<string>, weight: number): Map<Way, number> =>
    new Map([...suppliers].map((supplier) => [required(openings.get(supplier)), weight]));
  for (const { suppliers, most } of counts) add(weighing(suppliers, 1), most);
  const fewest = fewestToCover(needs, capacities);
  if (fewest > 1) add(weighing(capacities.keys(), -1), -fewest);
  return limits;
}

/** How many of the suppliers with these capacities every plan must open. */
function fewestToCover(needs: Way[][], capacities: Map<string, number>): number {
  if (capacities.size < 2) return 0;
  const fromThem = ({ buys }: Way): number =>
    sum(buys, ({ source, quantity }) => (capacities.has(source.supplier) ? quantity : 0));
  let left = sum(needs, (ways) => Math.min(...ways.map(fromThem))) * (1 - 1e-6);
  return [...capacities.values()].sort((a, b) => b - a).filter((each) => (left -= each) + each > 0)
    .length;
}

/**
 * The same limit with each group's median weight moved into `most`, which leaves only what the
 * choice of way changes. `null` if no mix can break it.
 */
function centred({ weights, most }: Limit, groupOf: Map<Way, Way[]>): Limit | null {
  const limit: Limit = { weights: new Map(), most };
  const weighed = new Map<Way[], Way[]>();
  for (const way of weights.keys())
    getOrAdd(weighed, required(groupOf.get(way)), () => []).push(way);
  let [greatestSum, size] = [0, 0];
  for (const [all, own] of weighed) {
    const isSparse = 2 * own.length < all.length || all[0] === NOTHING;
    const ways = isSparse ? own : all;
    const sorted = ways.map((way) => weights.get(way) ?? 0).sort((a, b) => a - b);
    const median = isSparse ? 0 : (sorted[(sorted.length - 1) >> 1] ?? 0);
    greatestSum += Math.max(median, sorted.at(-1) ?? 0);
    size += Math.abs(median);
    limit.most -= median;
    for (const way of ways) {
      const weight = (weights.get(way) ?? 0) - median;
      if (Math.abs(weight) > 1e-12 * Math.abs(median)) limit.weights.set(way, weight);
    }
  }
  const isSafe = limit.weights.size > 0 ? greatestSum <= most : !exceeds(greatestSum, most, size);
  return isSafe ? null : limit;
}
