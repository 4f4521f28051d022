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

export interface LikeRules<Entry> {
  entries: [Entry, ...Entry[]];
  /** The one rule that tells of several, as in "each item but Tray". It is for reading only. */
  folded?: Rule;
}

/** Gathers many rules that differ in nothing but their item. Any other entry stands alone. */
export function likeRulesIn<Entry>(
  entries: readonly Entry[],
  data: Case,
  ruleOf: (entry: Entry) => Rule | undefined,
): LikeRules<Entry>[] {
  const keyOf = (entry: Entry): string | undefined => {
    const rule = ruleOf(entry);
    return rule && likeness(rule);
  };
  const groups = groupBy(entries, keyOf);
  return entries.flatMap((entry): LikeRules<Entry>[] => {
    const [rule, key] = [ruleOf(entry), keyOf(entry)];
    const like = (key && groups.get(key)) || [];
    if (!rule || like.length < FEWEST_FOLDED) return [{ entries: [entry] }];
    if (entry !== like[0]) return [];
    const named = new Set(like.map((each) => ruleOf(each)?.ingredient ?? ""));
    const others = indexOf(data).ingredients.filter((name) => !named.has(name));
    const noun = data.recipes.length > 0 ? "ingredient" : "item";
    const ingredient =
      others.length <= MOST_EXCEPTIONS && others.length < named.size
        ? `each ${noun}${others.length > 0 ? ` but ${listOf(others)}` : ""}`
        : `each of ${countOf(named.size, noun)} (${listOf([...named])})`;
    return [{ entries: [entry, ...like.slice(1)], folded: { ...rule, ingredient } }];
  });
}
