import { indexOf, type Source } from "../case/case-index.ts";
import { isShare } from "../case/tables.ts";
import { EACH, type Case, type Rule } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { distinct, groupBy } from "../collections.ts";
import { countOf } from "../format.ts";
import { itemLabel } from "./labels.ts";

export interface NamedChanges {
  name: string;
  changes: Change[];
}

/** With two sources, neither has more than this of an item. */
const LARGER_SOURCE = 0.7;
const USUAL_MOST_SUPPLIERS = 3;

const FEWEST_ITEMS = 3;

const adding = (rules: Rule[]): Change[] => rules.map((rule) => ({ kind: "addRule", rule }));

/** Several bidders compete for several items that are bought as they are, or for what was bought before. */
export function isTender(data: Case): boolean {
  const { ingredients, suppliers } = indexOf(data);
  const isList = data.recipes.length === 0 && ingredients.length >= FEWEST_ITEMS;
  return suppliers.length > 2 && (isList || data.purchasesToday !== undefined);
}

/** The case without its rules on who is awarded how much. Its capacities and other limits stay. */
function cheapest({ rules }: Case): NamedChanges {
  const lifted = rules.filter(
    ({ off, measure }) => !off && (measure === "suppliers" || isShare(measure)),
  );
  return { name: "Cheapest", changes: lifted.map((rule) => ({ kind: "replaceRule", rule })) };
}

/** One rule for all items where it can hold for each, and else one for each item where it can. */
function whereItCanHold(
  data: Case,
  canHold: (sources: Source[]) => boolean,
  whole: Rule,
  [name, nameForSome]: [string, string],
): NamedChanges[] {
  const items = groupBy(indexOf(data).allOpenSources(), (source) => source.ingredient);
  const held = [...items].filter(([, sources]) => canHold(sources));
  if (held.length === 0) return [];
  if (held.length === items.size) return [{ name, changes: adding([whole]) }];
  const rules = held.map(([ingredient]) => ({ ...whole, ingredient }));
  return [{ name: nameForSome, changes: adding(rules) }];
}

function incumbentsOnly(data: Case): NamedChanges[] {
  const index = indexOf(data);
  const made = new Set(data.recipes.map(({ product }) => product));
  const needed = groupBy(
    index.demand.filter(({ product, quantity }) => quantity > 0 && !made.has(product)),
    ({ product }) => product,
  );
  const canHold = (sources: Source[]): boolean => {
    const old = sources.filter((source) => !index.isNew(source));
    const [item = ""] = sources.map(({ ingredient }) => ingredient);
    const plants = needed.get(item)?.map(({ plant }) => plant) ?? [];
    if (sources.some((source) => source.ordered > 0 && index.isNew(source))) return false;
    return plants.every((plant) => old.some((source) => (plant ?? source.plant) === source.plant));
  };
  return data.purchasesToday
    ? whereItCanHold(data, canHold, { measure: "newShare", max: 0 }, [
        "Incumbents only",
        "Incumbents where possible",
      ])
    : [];
}

export function atMostSuppliers(most: number): NamedChanges {
  const name = `At most ${countOf(most, "supplier")}`;
  return { name, changes: adding([{ measure: "suppliers", max: most }]) };
}

function twoSources(data: Case): NamedChanges[] {
  return whereItCanHold(
    data,
    (sources) => distinct(sources.map(({ supplier }) => supplier)).length > 1,
    { measure: "quantityShare", supplier: EACH, ingredient: EACH, max: LARGER_SOURCE },
    [`Two sources an ${itemLabel(data).toLowerCase()}`, "Two sources where possible"],
  );
}

/** The awards that a tender is usually reported for. All but the first keep the case's own rules. */
export function tenderVariants(data: Case): NamedChanges[] {
  const most = Math.min(USUAL_MOST_SUPPLIERS, indexOf(data).suppliers.length - 1);
  return [cheapest(data), ...incumbentsOnly(data), atMostSuppliers(most), ...twoSources(data)];
}
