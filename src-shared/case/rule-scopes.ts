import { distinct, getOrAdd, groupBy, keyOf } from "../collections.ts";
import type { RuleFilter } from "../terms/rules.ts";
import type { CaseIndex } from "./case-index.ts";
import { isShare, MEASURE_FILTERS } from "./tables.ts";
import { EACH, type Rule } from "./types.ts";

/** A purchase, a production run or a stock level, in a plan or in the model. */
export type Filterable = Partial<Record<RuleFilter, string | null>>;

/** One of the limits that a rule stands for, once each `*` has a name. */
export interface RuleScope<Item> {
  /** The rule with no `*` left, and no `min` if its suppliers are excluded. */
  rule: Rule;
  /** For `newShare`, only the new business. */
  items: Item[];
  /** For a share: all suppliers' items under the same other filters. */
  whole: Item[];
}

const isOfSellers = (kind: RuleFilter): boolean => kind === "supplier" || kind === "group";

/** `null` where the item has none, so that `*` passes it over. */
function nameOf(index: CaseIndex, item: Filterable, kind: RuleFilter): string | null | undefined {
  if (kind === "category") return item.category ?? index.categoryOf(item.ingredient ?? "") ?? null;
  if (kind === "group") return item.group ?? index.groupOf(item.supplier ?? "") ?? null;
  return item[kind];
}

const byPeriod = new WeakMap<readonly Filterable[], Map<Filterable["period"], Filterable[]>>();

/** With a rule for each period, reading every item for every rule would grow with their square. */
function itemsIn<Item extends Filterable>(
  items: readonly Item[],
  period?: string,
): readonly Item[] {
  if (period === undefined || period === EACH) return items;
  let groups = byPeriod.get(items);
  if (!groups) byPeriod.set(items, (groups = groupBy(items, (item) => item.period)));
  return getOrAdd(groups, period, () => []) as Item[];
}

/**
 * Pricing and the model both read a rule through this, so they cannot disagree about `*`.
 * `items` must not change between calls. A period that is over is held to no rule of its own.
 */
export function ruleScopes<Item extends Filterable>(
  index: CaseIndex,
  stated: Rule,
  items: readonly Item[],
): RuleScope<Item>[] {
  const rule = stated.measure === "stock" ? { ...stated, period: stated.period ?? EACH } : stated;
  if (index.isOver(rule.period)) return [];
  const filters = MEASURE_FILTERS[rule.measure].filter((kind) => rule[kind] !== undefined);
  const each = filters.filter((kind) => rule[kind] === EACH);
  const passes = (kinds: RuleFilter[]) => (item: Item) =>
    kinds.every((kind) => {
      const name = nameOf(index, item, kind);
      return rule[kind] === EACH ? name !== null : rule[kind] === name;
    });
  const keyBy = (kinds: RuleFilter[]) => (item: Filterable) =>
    keyOf(...kinds.map((kind) => nameOf(index, item, kind)));
  const groupKey = keyBy(each);
  const wholeKey = keyBy(each.filter((kind) => !isOfSellers(kind)));

  const market = itemsIn(items, rule.period).filter(
    passes(filters.filter((kind) => !isOfSellers(kind))),
  );
  let own = market.filter(passes(filters.filter(isOfSellers)));
  if (rule.measure === "newShare")
    own = own.filter(({ plant, supplier, ingredient }) =>
      index.isNew({ plant: plant ?? "", supplier: supplier ?? "", ingredient: ingredient ?? "" }),
    );
  const groups = groupBy(own, groupKey);
  const wholes = isShare(rule.measure) ? groupBy(market, wholeKey) : undefined;
  // A max holds where there is nothing, so only a min needs the empty combinations.
  const combinations: Filterable[] =
    each.length === 0 || (rule.min ?? 0) > 0
      ? everyCombination(index, rule, each)
      : [...groups.values()].flatMap((group) => group.slice(0, 1));

  return combinations.flatMap((names) => {
    const named: Rule = { ...rule };
    for (const kind of each) named[kind] = nameOf(index, names, kind) ?? undefined;
    if (index.isOver(named.period)) return [];
    if (named.period === undefined) delete named.period;
    if (isOnExcluded(index, named)) delete named.min;
    return {
      rule: named,
      items: groups.get(groupKey(names)) ?? [],
      whole: wholes?.get(wholeKey(names)) ?? [],
    };
  });
}

function isOnExcluded(index: CaseIndex, { supplier, group }: Rule): boolean {
  if (supplier !== undefined) return index.isExcluded(supplier);
  return (
    group !== undefined &&
    index.suppliers.every((name) => index.groupOf(name) !== group || index.isExcluded(name))
  );
}

function everyCombination(index: CaseIndex, rule: Rule, each: RuleFilter[]): Filterable[] {
  const products = (): string[] =>
    distinct([...index.demand.map((row) => row.product), ...index.intermediates]);
  const ingredientsAt = (plant: Filterable["plant"]): string[] =>
    rule.measure === "stock"
      ? distinct(
          index.stocks
            .filter(
              (stock) => stock.kind === "ingredient" && (plant ?? stock.plant) === stock.plant,
            )
            .map(({ item }) => item),
        )
      : index.ingredients;
  const fits = (filter: string | undefined, label: string | undefined): boolean =>
    filter === undefined || (filter === EACH ? label !== undefined : filter === label);
  const suppliers = (chosen: Filterable): string[] =>
    (chosen.supplier ? [chosen.supplier] : index.suppliers).filter((name) =>
      fits(rule.group, index.groupOf(name)),
    );
  const ingredients = (chosen: Filterable): string[] =>
    (chosen.ingredient ? [chosen.ingredient] : ingredientsAt(chosen.plant)).filter((name) =>
      fits(rule.category, index.categoryOf(name)),
    );
  const namesFor: Record<RuleFilter, (chosen: Filterable) => (string | undefined)[]> = {
    supplier: suppliers,
    group: (chosen) => distinct(suppliers(chosen).map((name) => index.groupOf(name))),
    plant: () => index.plants,
    ingredient: ingredients,
    category: (chosen) => distinct(ingredients(chosen).map((name) => index.categoryOf(name))),
    period: () => index.openPeriods,
    product: products,
    recipe: ({ product }) =>
      distinct(
        (product ? [product] : products())
          .flatMap((name) => index.recipesOf(name))
          .map((recipe) => recipe.name ?? undefined),
      ),
  };
  const named = MEASURE_FILTERS[rule.measure].filter((kind) => !each.includes(kind));
  return each.reduce<Filterable[]>(
    (partial, kind) =>
      partial.flatMap((chosen) =>
        namesFor[kind](chosen).map((name) => ({ ...chosen, [kind]: name })),
      ),
    [Object.fromEntries(named.map((kind) => [kind, rule[kind]]))],
  );
}
