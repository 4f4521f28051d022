// The names that picks had in the first release.
import { appraise as appraiseMix } from "./appraise.ts";
import type { Market } from "./market-types.ts";
import type { Mix, Picks } from "./picks.ts";

export { costAt, picksAt as termsAt, ratesOf, type Mix, type Picks as Terms } from "./picks.ts";

export function appraise(market: Market, mix: Mix): { cost: number; terms: Picks } {
  const { cost, picks } = appraiseMix(market, mix);
  return { cost, terms: picks };
}

export function keyOfTerms({ company, own }: Picks): string {
  return [...company, ...own].map((level) => level?.id).join();
}
