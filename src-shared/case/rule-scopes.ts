import { distinct, groupBy, keyOf } from "../collections.ts";
import type { CaseIndex } from "./case-index.ts";
import { isShare, MEASURE_FILTERS } from "./tables.ts";
import { EACH, type NameKind, type Rule } from "./types.ts";

/** A purchase or a production run, in a plan or in the model. */
export type Filterable = Partial<Record<NameKind, string | null>>;

/** One of the limits that a rule stands for, once each `*` has a name. */
export interface RuleScope<Item> {
  /** The rule with no `*` left, and no `min` if its supplier is excluded. */
  rule: Rule;
  items: Item[];
  /** For a share: all suppliers' items under the same other filters. */
  whole: Item[];
}

/** Pricing and the model both read a rule through this, so they cannot disagree about `*`. */
export function ruleScopes<Item extends Filterable>(
  index: CaseIndex,
  rule: Rule,
  items: readonly Item[],
): RuleScope<Item>[] {
  const filters = MEASURE_FILTERS[rule.measure];
  const each = filters.filter((kind) => rule[kind] === EACH);
  const passes = (item: Item, kind: NameKind): boolean =>
    rule[kind] === undefined ||
    (rule[kind] === EACH ? item[kind] !== null : rule[kind] === item[kind]);
  const keyBy = (kinds: NameKind[]) => (item: Filterable) =>
    keyOf(...kinds.map((kind) => item[kind]));
  const groupKey = keyBy(each);
  const wholeKey = keyBy(each.filter((kind) => kind !== "supplier"));

  const market = items.filter((item) =>
    filters.every((kind) => kind === "supplier" || passes(item, kind)),
  );
  const groups = groupBy(
    market.filter((item) => passes(item, "supplier")),
    groupKey,
  );
  const wholes = isShare(rule.measure) ? groupBy(market, wholeKey) : undefined;
  // A max holds where there is nothing, so only a min needs the empty combinations.
  const combinations: Filterable[] =
    each.length === 0 || (rule.min ?? 0) > 0
      ? everyCombination(index, rule, each)
      : [...groups.values()].flatMap((group) => group.slice(0, 1));

  return combinations.map((names) => {
    const named: Rule = { ...rule };
    for (const kind of each) named[kind] = names[kind] ?? undefined;
    if (named.supplier !== undefined && index.isExcluded(named.supplier)) delete named.min;
    return {
      rule: named,
      items: groups.get(groupKey(names)) ?? [],
      whole: wholes?.get(wholeKey(names)) ?? [],
    };
  });
}

function everyCombination(index: CaseIndex, rule: Rule, each: NameKind[]): Filterable[] {
  const products = distinct(index.demand.map((row) => row.product));
  const namesFor = (kind: NameKind, chosen: Filterable): string[] => {
    if (kind === "supplier") return index.suppliers;
    if (kind === "plant") return index.plants;
    if (kind === "ingredient") return index.ingredients;
    if (kind === "product") return products;
    const product = chosen.product ?? rule.product;
    return distinct(
      (product === undefined ? products : [product])
        .flatMap((name) => index.recipesOf(name))
        .map((recipe) => recipe.name ?? undefined),
    );
  };
  return each.reduce<Filterable[]>(
    (partial, kind) =>
      partial.flatMap((chosen) =>
        namesFor(kind, chosen).map((name) => ({ ...chosen, [kind]: name })),
      ),
    [{}],
  );
}
