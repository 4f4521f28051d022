import { greatest, groupBy, keyOf, required, sum } from "../collections.ts";
import { fractionFault, type CheckedRow } from "./check-cells.ts";
import type { Check, Checking } from "./checking.ts";
import type { Reporter } from "./problems.ts";
import type { DealRow, DraftRow } from "./types.ts";

type Tiers = CheckedRow<DealRow>[];

const PAYMENTS = ["rate", "perUnit", "amount"] as const;

function sharedTerms({
  counts,
  basis = "quantity",
  paysOn = counts,
  above = 0,
}: DealRow): DraftRow {
  return { counts, basis, paysOn, above };
}

function checkTiers(tiers: Tiers, report: Reporter): void {
  tiers.forEach(({ cells, index }, position) => {
    if (cells.basis === "share" && cells.from > 1)
      report.error(index, "from", fractionFault(cells.from, "share"));
    const below = tiers[position - 1];
    if (!below) return;
    const other = `row ${below.index + 1}`;
    const [own, theirs] = [sharedTerms(cells), sharedTerms(below.cells)];
    const differing = (["counts", "basis", "paysOn", "above"] as const).find(
      (column) => own[column] !== theirs[column],
    );
    if (differing)
      report.error(index, differing, `Differs from ${other}: a deal's tiers agree in this.`);
    if (cells.from === below.cells.from)
      return report.error(index, "from", `Row ${below.index + 1} also starts at ${cells.from}.`);
    for (const column of PAYMENTS)
      if ((cells[column] ?? 0) < (below.cells[column] ?? 0))
        report.error(
          index,
          column,
          `Is below that of the tier before it (${other}). Only the highest tier reached pays.`,
        );
  });

  const { cells, index } = required(tiers[0]);
  if (tiers.every((tier) => PAYMENTS.every((column) => !tier.cells[column])))
    report.warn(
      index,
      "rate",
      "This deal pays nothing: give it a rate, a sum per unit or a bonus.",
    );
  if (!cells.above) return;
  if (cells.basis !== "spend") report.error(index, "above", "Needs the basis spend.");
  else if (cells.paysOn !== undefined)
    report.error(
      index,
      "paysOn",
      "Must be empty: a deal on the spend above a sum pays on what it counts.",
    );
  else if (cells.above > cells.from)
    report.error(index, "above", `Is above the first tier's start of ${cells.from}.`);
}

/** Holds a supplier's deals against what it sells. */
function checkGoods({ all, sound, report }: Checking, deals: Tiers[][]): void {
  const categories = new Map(all.items.map(({ cells }) => [cells.ingredient, cells.category]));
  const covers = (goods: string | undefined, ingredient: string): boolean =>
    goods === undefined || goods === ingredient || goods === categories.get(ingredient);
  const prices = groupBy([...all.offers, ...sound.priceBreaks], ({ cells }) => cells.supplier);
  const discounts = groupBy(sound.discounts, ({ cells }) => cells.supplier);
  for (const own of deals) {
    const tops = own.map((tiers) => required(tiers.at(-1)));
    const { supplier } = required(tops[0]).cells;
    const sold = (prices.get(supplier) ?? []).flatMap(({ cells: { ingredient, price } }) =>
      price === undefined ? [] : { ingredient, price },
    );
    for (const { cells, index } of tops)
      for (const column of ["counts", "paysOn"] as const)
        if (cells[column] && !sold.some(({ ingredient }) => covers(cells[column], ingredient)))
          report("deals").warn(
            index,
            column,
            `${supplier} has no contract price for ${cells[column]}.`,
          );

    const discount = greatest(discounts.get(supplier) ?? [], ({ cells }) => cells.rate);
    for (const { ingredient, price } of sold) {
      const paying = tops.filter(({ cells }) => covers(cells.paysOn ?? cells.counts, ingredient));
      const rate = discount + sum(paying, ({ cells }) => cells.rate ?? 0);
      const perUnit = sum(paying, ({ cells }) => cells.perUnit ?? 0);
      const isRates = rate >= 1 - 1e-12;
      if (!isRates && (perUnit === 0 || perUnit < price * (1 - rate))) continue;
      const column = isRates ? "rate" : "perUnit";
      const culprit = paying.findLast(({ cells }) => cells[column]);
      const message = `Together, ${supplier}'s discounts and deals could reach 100% of its price for ${ingredient}.`;
      if (culprit) report("deals").error(culprit.index, column, message);
      break;
    }
  }
}

export const checkDeals: Check = (checking) => {
  const rows = checking.sound.deals.toSorted((a, b) => a.cells.from - b.cells.from);
  if (rows.length === 0) return;
  const deals = [...groupBy(rows, ({ cells }) => keyOf(cells.supplier, cells.deal)).values()];
  for (const tiers of deals) checkTiers(tiers, checking.report("deals"));
  checkGoods(checking, [...groupBy(deals, (tiers) => tiers[0]?.cells.supplier).values()]);
};
