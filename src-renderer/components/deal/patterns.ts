import type { DealBasis, DraftCase, DraftRow } from "#shared/case/types.ts";
import type { ChangeOf } from "#shared/changes/change.ts";
import { sum } from "#shared/collections.ts";
import { freeName } from "../names.ts";
import { withoutUnset } from "../without-unset.ts";

export type Payment = "rate" | "perUnit" | "amount";

export interface Pattern {
  name: string;
  example: string;
  pays: Payment;
  /** Absent where the buyer chooses between quantity and spend. */
  basis?: DealBasis;
  /** It pays on other goods than it counts. */
  bundles?: true;
  /** It pays only on the spend above its threshold. */
  grows?: true;
}

export const PATTERNS: [Pattern, ...Pattern[]] = [
  { name: "Category rebate", example: "3% on resins from 500 t of them", pays: "rate" },
  { name: "Bundle", example: "4% on solvents from 500 t of resins", pays: "rate", bundles: true },
  { name: "Bonus", example: "10,000 once, from a spend of 1,000,000", pays: "amount" },
  { name: "Per-unit rebate", example: "15 on each unit from 500 t", pays: "perUnit" },
  {
    name: "Loyalty rebate",
    example: "2% if it gets 60% of what you buy",
    pays: "rate",
    basis: "share",
  },
  {
    name: "Growth rebate",
    example: "4% on spend above last year's",
    pays: "rate",
    basis: "spend",
    grows: true,
  },
];

/** What has been filled in of a pattern's sentence. */
export interface DealWords {
  pattern: Pattern;
  supplier?: string;
  counts?: string;
  paysOn?: string;
  basis: DealBasis;
  from?: number;
  payment?: number;
}

/** The deal, under a name that the supplier does not use yet; or else what is missing. */
export function dealOf(words: DealWords, deals: DraftRow[]): ChangeOf<"setDeal"> | string {
  const { pattern, supplier, counts, paysOn, from, payment } = words;
  if (supplier === undefined) return "A deal needs a supplier. Fill in Offers first.";
  if (!payment || !from) return "Type both figures to finish the deal.";
  if (pattern.bundles && (paysOn === undefined || paysOn === counts))
    return "A bundle pays on other goods than it counts.";
  const taken = deals.filter((row) => row.supplier === supplier).map(({ deal }) => String(deal));
  return withoutUnset<ChangeOf<"setDeal">>({
    kind: "setDeal",
    supplier,
    deal: freeName(pattern.name, taken),
    counts,
    basis: pattern.basis ?? words.basis,
    paysOn: pattern.bundles && paysOn,
    above: pattern.grows && from,
    tiers: [{ from, [pattern.pays]: payment }],
  });
}

/** What was paid to the supplier for some goods last year, in its own currency, if all of it is priced. */
export function lastYearsSpend(
  data: DraftCase,
  { supplier, counts }: DealWords,
): number | undefined {
  const inCategory = data.items.filter(({ category }) => category === counts);
  const goods = new Set([counts, ...inCategory.map(({ ingredient }) => ingredient)]);
  const bought = (data.purchasesToday ?? []).filter(
    (row) => row.supplier === supplier && !row.spot && (!counts || goods.has(row.ingredient)),
  );
  if (bought.length === 0 || bought.some(({ price }) => price === undefined)) return undefined;
  const currency = data.suppliers.find((row) => row.supplier === supplier)?.currency;
  const rate = data.currencies.find((row) => row.currency === currency)?.rate ?? 1;
  return Math.round(sum(bought, ({ quantity, price = 0 }) => quantity * price) / Number(rate));
}
