import { z } from "zod";
import type { DealRow } from "../case/types.ts";
import { countOf, listOf, type Formatter } from "../format.ts";
import { defineKind, fieldsOf, name } from "./kind.ts";

type Terms = Pick<DealRow, "counts" | "basis" | "paysOn" | "above">;
type Tier = Pick<DealRow, "from" | "rate" | "perUnit" | "amount">;

/** "4% on Solvents from 520 t of Resins". */
export function describeDealTier(terms: Terms, tier: Tier, format: Formatter): string {
  const { counts, basis = "quantity", paysOn, above } = terms;
  const { from, rate, perUnit, amount } = tier;
  const goods = paysOn === undefined || paysOn === counts ? "" : ` on ${paysOn}`;
  const pays = [
    rate && `${format.percent(rate, 2)}${above ? ` on spend above ${format.money(above)}` : goods}`,
    perUnit && `${format.price(perUnit)} a unit${goods}`,
    amount && `a bonus of ${format.money(amount)}`,
  ].filter((part) => typeof part === "string");
  const start = {
    quantity: format.quantity(from),
    spend: format.money(from),
    share: `a share of ${format.percent(from, 2)}`,
  }[basis];
  const startsAtAbove = from === above && rate && pays.length === 1;
  return `${listOf(pays) || "nothing"}${startsAtAbove ? "" : ` from ${start}`}${counts ? ` of ${counts}` : ""}`;
}

const { counts, basis, paysOn, above, from, rate, perUnit, amount } = fieldsOf("deals");

/** Replaces one deal. No tiers removes it. */
export const setDeal = defineKind({
  schema: z.strictObject({
    kind: z.literal("setDeal"),
    supplier: name,
    deal: name,
    counts,
    basis,
    paysOn,
    above,
    tiers: z.array(z.strictObject({ from, rate, perUnit, amount })),
  }),
  apply(data, { kind: _, tiers, ...terms }) {
    const isIt = (row: DealRow): boolean =>
      row.supplier === terms.supplier && row.deal === terms.deal;
    const rows = tiers.map((tier) => ({ ...terms, ...tier }));
    const others = data.deals.filter((row) => !isIt(row));
    const first = data.deals.findIndex(isIt);
    return { ...data, deals: others.toSpliced(first < 0 ? others.length : first, 0, ...rows) };
  },
  describe(change, format) {
    const { supplier, deal, tiers } = change;
    const steps = tiers
      .toSorted((a, b) => a.from - b.from)
      .map((tier) => describeDealTier(change, tier, format.of(supplier)));
    if (steps.length === 0) return `${supplier} drops the deal “${deal}”`;
    const terms =
      steps.length > 2 ? `${countOf(steps.length, "tier")}, up to ${steps.at(-1)}` : listOf(steps);
    return `${supplier} gives ${terms} (${deal})`;
  },
});
