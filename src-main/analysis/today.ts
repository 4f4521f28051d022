import { indexOf, type CaseIndex } from "#shared/case/case-index.ts";
import { namesIn, unknownNameMessage, type CaseNames } from "#shared/case/names.ts";
import type { Case } from "#shared/case/types.ts";
import { groupBy, keyOf, required, sum } from "#shared/collections.ts";
import type { Today } from "#shared/comparison/today.ts";
import { countOf, listOf, type Formatter } from "#shared/format.ts";
import type { PurchaseRow } from "#shared/import/preview.ts";
import { checkSupplierLimits } from "#shared/pricing/check-flows.ts";
import { checkRules } from "#shared/pricing/check-rules.ts";
import { totalled } from "#shared/pricing/price-plan.ts";
import { pricePurchases } from "#shared/pricing/price-purchases.ts";
import { exceeds } from "#shared/pricing/tolerance.ts";
import type { Purchase } from "#shared/pricing/types.ts";
import { coverage, type Coverage, type Stock } from "./coverage.ts";
import type { Solve } from "./solve.ts";

const NO_PLANT = "";

function whyUnpriced(names: CaseNames, line: Purchase): string {
  if (line.plant === NO_PLANT) return "The line names no plant.";
  const unknown = (["plant", "supplier", "ingredient"] as const).find(
    (kind) => !names[kind].has(line[kind]),
  );
  return unknown
    ? unknownNameMessage(unknown, line[unknown])
    : `${line.supplier} has no ${line.spot ? "spot" : "contract"} price for it there.`;
}

/** Goods without a price can still be used. */
function stockOf(names: CaseNames, lines: Purchase[]): Stock[] {
  const known = lines.filter(
    ({ plant, ingredient }) => names.plant.has(plant) && names.ingredient.has(ingredient),
  );
  return [...groupBy(known, (line) => keyOf(line.plant, line.ingredient)).values()].map((own) => {
    const { plant, ingredient } = required(own[0]);
    return { plant, ingredient, quantity: sum(own, (line) => line.quantity) };
  });
}

/** The baseline's plan must take what is ordered too, whether it needs it or not. */
function beyondOrders(index: CaseIndex, stock: Stock[], unused: Stock[]): Stock[] {
  const bought = new Map(stock.map((line) => [keyOf(line.plant, line.ingredient), line.quantity]));
  return unused.filter(({ plant, ingredient }) => {
    const ordered = sum(index.sourcesOf(plant, ingredient), (source) => source.ordered);
    return exceeds(required(bought.get(keyOf(plant, ingredient))), ordered);
  });
}

function coverageCautions(
  index: CaseIndex,
  stock: Stock[],
  covered: Coverage | null,
  format: Formatter,
): string[] {
  if (!covered) return ["Whether these purchases can make the demand could not be checked."];
  const total = (lines: Stock[]): string => format.quantity(sum(lines, (line) => line.quantity));
  const listed = (lines: Stock[]): string =>
    listOf(
      lines
        .toSorted((a, b) => b.quantity - a.quantity)
        .map(({ plant, ingredient, quantity }) => {
          const place = index.onlyPlant ? "" : ` at ${plant}`;
          return `${format.quantity(quantity)} of ${ingredient}${place}`;
        }),
      4,
    );
  const { short } = covered;
  if (short.length > 0)
    return [
      `These purchases cannot make the demand. At least ${total(short)} more is needed, such as ${listed(short)}.`,
    ];
  const unused = index.case.options.overbuy ? [] : beyondOrders(index, stock, covered.unused);
  return unused.length > 0
    ? [`These purchases are more than the demand needs, by ${listed(unused)}.`]
    : [];
}

/** Prices purchases on a case's terms, and says in what they are not a plan that the case allows. */
export async function priceToday(
  solve: Solve,
  data: Case,
  rows: PurchaseRow[],
  format: Formatter,
): Promise<Today> {
  const [index, names] = [indexOf(data), namesIn(data)];
  const lines = rows
    .filter(({ quantity }) => quantity > 0)
    .map(({ plant = index.onlyPlant ?? NO_PLANT, spot = false, ...row }) => ({
      ...row,
      plant,
      spot,
    }));
  const priced = pricePurchases(index, lines);
  const unpriced = priced.unpriced.map((line) => ({ ...line, reason: whyUnpriced(names, line) }));
  const stock = stockOf(names, lines);
  const covered = await coverage(solve, data, stock);

  const cautions = coverageCautions(index, stock, covered, format);
  if (unpriced.length > 0) {
    const quantity = format.quantity(sum(unpriced, (line) => line.quantity));
    const count = countOf(unpriced.length, "line");
    cautions.unshift(`The cost and the shares leave out ${count} with no price (${quantity}).`);
  }
  checkSupplierLimits(index, priced, cautions);
  const rules = data.rules.map((rule) => ({
    ...rule,
    off: rule.off || rule.measure === "production",
  }));
  const binding = checkRules(indexOf({ ...data, rules }), [], priced.purchases, cautions);
  const surplus = covered?.short.length === 0 ? covered.unused : [];
  return { plan: totalled(data, priced, { production: [], surplus, binding }), unpriced, cautions };
}
