import { groupBy } from "../collections.ts";
import { countOf, listOf } from "../format.ts";
import { indexOf } from "./case-index.ts";
import { EACH, type Case, type Rule } from "./types.ts";

const FEWEST_FOLDED = 4;
const MOST_EXCEPTIONS = 4;

function likeness({ ingredient, ...rest }: Rule): string | undefined {
  if (ingredient === undefined || ingredient === EACH) return undefined;
  const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
  return JSON.stringify(fields.sort());
}

/**
 * For reading only: many rules that differ in nothing but their item become one, which says
 * "each item but Tray". `ruleOf` finds the rule in an entry, and `withRule` makes an entry of one.
 */
export function withLikeRulesFolded<Entry>(
  entries: readonly Entry[],
  data: Case,
  ruleOf: (entry: Entry) => Rule | undefined,
  withRule: (rule: Rule) => Entry,
): Entry[] {
  const rules = entries.flatMap((entry) => ruleOf(entry) ?? []);
  const groups = groupBy(rules, likeness);
  return entries.flatMap((entry) => {
    const rule = ruleOf(entry);
    const key = rule && likeness(rule);
    const like = (key && groups.get(key)) || [];
    if (!rule || like.length < FEWEST_FOLDED) return [entry];
    if (rule !== like[0]) return [];
    const named = new Set(like.map(({ ingredient }) => ingredient ?? ""));
    const others = indexOf(data).ingredients.filter((name) => !named.has(name));
    const noun = data.recipes.length > 0 ? "ingredient" : "item";
    const ingredient =
      others.length <= MOST_EXCEPTIONS && others.length < named.size
        ? `each ${noun}${others.length > 0 ? ` but ${listOf(others)}` : ""}`
        : `each of ${countOf(named.size, noun)} (${listOf([...named])})`;
    return [withRule({ ...rule, ingredient })];
  });
}
