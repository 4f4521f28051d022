import type { Formulation } from "#shared/result.ts";
import { buildPaperModel } from "../paper/build.ts";
import { proveUnaided } from "../search/prove.ts";
import type { Found, Search } from "../search/search.ts";

/** The paper's models are the yardstick, so they get the solver's default options and no help. */
export function byPaperModel(search: Search, formulation: Exclude<Formulation, "auto">): Found {
  return proveUnaided(buildPaperModel(search.index, formulation), search, {});
}
