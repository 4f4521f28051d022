import { choicesOf } from "../decomposition/choices.ts";
import type { TierSearch } from "../decomposition/explore.ts";
import { runTierSearch } from "../decomposition/search-tiers.ts";
import { searchSimplified } from "../decomposition/simplified.ts";
import type { Found } from "../search/search.ts";

/** Branches on the tiers of the case, or of the nearest case that it covers. `null` if there is none. */
export function byTierSearch(search: TierSearch): Found | null {
  const choices = choicesOf(search.index);
  return choices
    ? runTierSearch(choices, search)
    : searchSimplified({ ...search, askOtherMethod: undefined, teamwork: undefined });
}
