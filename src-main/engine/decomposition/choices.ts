import type { CaseIndex } from "#shared/case/case-index.ts";
import { isCovered } from "./coverage.ts";
import { dealTermsOf, type DealTerms } from "./deal-terms.ts";
import { limitsOf, type Limit } from "./limits.ts";
import { needsOf } from "./needs.ts";
import { openingsOf, type Opening } from "./openings.ts";
import { Tariffs } from "./tariffs.ts";
import { itemsOf, type Buy, type Way } from "./way.ts";

export { earnsDiscount } from "./supplies.ts";
export { planOf, type Buy, type Way } from "./way.ts";

/** A unit's list price and freight. */
export function unitCost({ source: { offer }, spot }: Omit<Buy, "quantity">): number {
  return ((spot ? offer.spotPrice : offer.price) ?? 0) + (offer.freight ?? 0);
}

/** A case as independent needs, and what ties them together apart from the volume discounts. */
export interface Choices {
  /** Each is met by any mix of its ways. One with a single way is the same in every plan. */
  needs: Way[][];
  tariffs: Tariffs;
  /** By supplier, where it matters whether it sells anything at all. */
  openings: Map<string, Opening>;
  deals: DealTerms[];
  limits: Limit[];
}

/** `null` where the case needs the general model, or plainly has no plan. */
export function choicesOf(index: CaseIndex): Choices | null {
  const { needs, links = [] } = (isCovered(index) && needsOf(index)) || {};
  if (!needs) return null;
  const tariffs = new Tariffs(index, needs);
  needs.push(...tariffs.settled.map((way) => [way]));
  const ends = [...tariffs.bands.values()].map((bands) =>
    bands.flatMap(({ low, high }) => [low, high]),
  );
  const deals = dealTermsOf(index, [...needs, ...ends]);

  const { offers, rules, suppliers } = index.case;
  const hasTies =
    links.length > 0 ||
    rules.some(({ off }) => !off) ||
    offers.some(({ capacity }) => capacity !== undefined) ||
    suppliers.some(({ fixedCost, minQuantity }) => fixedCost || minQuantity);
  if (!hasTies) return { needs, tariffs, openings: new Map(), deals, limits: [] };
  const items = itemsOf([...needs, ...ends].flat(), (buy) => tariffs.volumeOf(buy));
  const { openings, counts } = openingsOf(index, [...needs, ...ends], items);
  const limits = limitsOf(index, { needs, ends, items, openings, counts, links });
  if (limits.some(({ weights }) => weights.size === 0)) return null;
  return { needs, tariffs, openings, deals, limits };
}
