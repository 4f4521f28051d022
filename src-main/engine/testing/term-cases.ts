import { checkCase } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { diceOf } from "./dice.ts";
import { PERIOD_TERMS } from "./period-terms.ts";
import { QUOTE_TERMS, type Generator } from "./quote-terms.ts";
import { randomCase } from "./random-case.ts";

/** `randomCase` draws this term by itself. */
const drawn: Generator = (data) => data;

/** A term with no entry here fails the test of every term. */
export const GENERATORS: Record<TermId, Generator> = {
  spotPrices: drawn,
  capacity: drawn,
  discounts: drawn,
  spendDiscounts: drawn,
  steppedDiscounts: drawn,
  priceBreaks: drawn,
  freight: drawn,
  fixedCost: drawn,
  minQuantity: drawn,
  excluded: drawn,
  orders: drawn,
  paidOrders: drawn,
  rules: drawn,
  shareRules: drawn,
  supplierCounts: drawn,
  overbuy: (data) => ({ ...data, options: { ...data.options, overbuy: true } }),
  surplusCost: (data) => ({ ...data, options: { ...data.options, overbuy: true, surplusCost: 1 } }),
  ...QUOTE_TERMS,
  ...PERIOD_TERMS,
};

/** The terms that `randomCase` does not draw. Periods come last, as they copy rows. */
export const ADDED_TERMS = Object.keys({ ...QUOTE_TERMS, ...PERIOD_TERMS }) as TermId[];

/** A small case with these terms and a random few of the first release's. `null` if they clash. */
export function caseWith(terms: TermId[], seed: number): Case | null {
  const dice = diceOf(seed);
  const inOrder = (Object.keys(GENERATORS) as TermId[]).filter((term) => terms.includes(term));
  const data = inOrder.reduce((rest, term) => GENERATORS[term](rest, dice), randomCase(seed, true));
  return checkCase({ ...data, version: 2 }).case;
}

/** A small case that mixes terms, and is likely to have this one. */
export function caseAround(term: TermId, seed: number): Case {
  const { chance } = diceOf(-seed);
  return (
    caseWith([term, ...ADDED_TERMS.filter(() => chance(0.05))], seed) ?? randomCase(seed, true)
  );
}
