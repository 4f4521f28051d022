import { indexOf } from "../case/case-index.ts";
import { describeRule } from "../case/rule-sentence.ts";
import { TABLES } from "../case/tables.ts";
import type { Case, Cell } from "../case/types.ts";
import { getOrAdd, keyOf, tidy } from "../collections.ts";
import type { Formatter } from "../format.ts";
import { sortedByNames } from "./side-by-side.ts";

export interface TermRow {
  /** `null` for a term of the buyer's own, such as demand. */
  supplier: string | null;
  term: string;
  /** One a case. `null` where it has no such term. */
  texts: (string | null)[];
}

/** Terms are compared by `value`, so that rounding hides no difference. Only those that differ are shown. */
type Term = [supplier: string | null, term: string, value: Cell, show: () => string];

const at = (plant?: string): string => (plant === undefined ? "" : ` at ${plant}`);
const stepped = (kind?: string): string => (kind === "incremental" ? ", stepped" : "");

function* discountTerms(data: Case, format: Formatter): Generator<Term> {
  for (const { supplier, plant, basis, kind, tiers } of indexOf(data).schedules)
    for (const [position, { from, rate }] of tiers.entries()) {
      const amount = basis === "spend" ? format.money : format.quantity;
      yield [
        supplier,
        `Discount${at(plant)}, tier ${position + 1}`,
        [tidy(from), tidy(rate), basis, kind].join(),
        () => `${format.percent(rate, 3)} from ${amount(from)}${stepped(kind)}`,
      ];
    }
}

function* priceTerms(data: Case, format: Formatter): Generator<Term> {
  const figures = TABLES.offers.columns.filter(({ type }) => type === "number");
  for (const offer of data.offers)
    for (const { key, label, unit } of figures) {
      const value = offer[key as keyof typeof offer];
      if (typeof value !== "number") continue;
      const show = unit === "price" ? format.price : format.quantity;
      const term = `${label} of ${offer.ingredient}${at(offer.plant)}`;
      yield [offer.supplier, term, tidy(value), () => show(value)];
    }
  for (const { supplier, ingredient, plant, from, price, kind } of data.priceBreaks)
    yield [
      supplier,
      `Price of ${ingredient}${at(plant)} from ${format.quantity(from)}`,
      tidy(price) + stepped(kind),
      () => format.price(price) + stepped(kind),
    ];
  for (const { supplier, fixedCost, minQuantity, excluded } of data.suppliers) {
    if (fixedCost) yield [supplier, "Fixed cost", fixedCost, () => format.money(fixedCost)];
    if (minQuantity)
      yield [supplier, "Minimum quantity", minQuantity, () => format.quantity(minQuantity)];
    if (excluded) yield [supplier, "Excluded", true, () => "Yes"];
  }
}

function* buyerTerms(data: Case, format: Formatter): Generator<Term> {
  for (const { plant, product, quantity } of indexOf(data).demand)
    yield [
      null,
      `Demand for ${product}${at(plant)}`,
      tidy(quantity),
      () => format.quantity(quantity),
    ];
  for (const rule of data.rules)
    if (!rule.off) yield [null, describeRule(rule, format), true, () => "Applies"];
  const { overbuy, surplusCost } = data.options;
  yield [null, "Buying more than is needed", overbuy, () => (overbuy ? "Allowed" : "Not allowed")];
  yield [null, "Cost of unused goods", surplusCost, () => format.price(surplusCost)];
}

/** Every term on which the cases are not all alike. A `null` case takes no part. */
export function termsThatDiffer(cases: readonly (Case | null)[], format: Formatter): TermRow[] {
  const found = new Map<string, (Term | undefined)[]>();
  cases.forEach((data, position) => {
    if (!data) return;
    for (const termsOf of [discountTerms, priceTerms, buyerTerms])
      for (const term of termsOf(data, format))
        getOrAdd(found, keyOf(term[0], term[1]), () => cases.map(() => undefined))[position] = term;
  });
  const rows = [...found.values()].flatMap((terms): TermRow[] => {
    const values = new Set(terms.filter((_, position) => cases[position]).map((one) => one?.[2]));
    const first = terms.find((one) => one !== undefined);
    if (!first || values.size < 2) return [];
    return [{ supplier: first[0], term: first[1], texts: terms.map((one) => one?.[3]() ?? null) }];
  });
  return sortedByNames(rows, ({ supplier, term }) => [supplier ?? "", term]);
}
