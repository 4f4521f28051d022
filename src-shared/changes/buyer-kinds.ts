import { z } from "zod";
import { indexOf } from "../case/case-index.ts";
import { during, inPeriod } from "../case/balance.ts";
import { describeRule } from "../case/rule-sentence.ts";
import { OPTION_COLUMNS, RULE_FILTERS } from "../case/tables.ts";
import type { CaseOptions, DemandRow, Rule } from "../case/types.ts";
import { filled, tidy } from "../collections.ts";
import { phrasesOf } from "../columns/column.ts";
import { shapeOf } from "../columns/schema.ts";
import { formatterFor, listOf } from "../format.ts";
import { amount, ChangeError, defineKind, fieldsOf, movement, name, rule } from "./kind.ts";

function demandFor({ plant, product, period }: Partial<DemandRow>): string {
  return `demand${product ? ` for ${product}` : ""}${plant ? ` at ${plant}` : ""}${during(period)}`;
}

export const scaleDemand = defineKind({
  schema: z.strictObject({
    kind: z.literal("scaleDemand"),
    plant: name.optional(),
    product: name.optional(),
    period: name.optional(),
    factor: amount,
  }),
  apply(data, { plant, product, period, factor }) {
    const index = indexOf(data);
    const { onlyPlant } = index;
    // Other demand in a period that is over would change the stock that it has left.
    const demand = data.demand.map((row) =>
      (period !== undefined || !index.isOver(row.period)) &&
      (plant === undefined || plant === (row.plant ?? onlyPlant)) &&
      (product ?? row.product) === row.product &&
      (period ?? row.period) === row.period
        ? { ...row, quantity: tidy(row.quantity * factor) }
        : row,
    );
    return { ...data, demand };
  },
  describe: (change, format) => `${demandFor(change)} ${movement(change.factor, format, "s")}`,
});

/** Sets one demand row. With no plant, that is the row that any plant may make. */
export const setDemand = defineKind({
  schema: z.strictObject({
    kind: z.literal("setDemand"),
    plant: name.optional(),
    product: name,
    period: name.optional(),
    quantity: amount,
  }),
  apply(data, { plant, product, period, quantity }) {
    const { onlyPlant } = indexOf(data);
    if (period === undefined && data.periods.length > 0)
      throw new ChangeError("The case has periods, so name the one whose demand this is.");
    const isIt = (row: DemandRow): boolean =>
      row.product === product &&
      row.period === period &&
      (row.plant ?? onlyPlant) === (plant ?? onlyPlant);
    const first = data.demand.findIndex(isIt);
    const demand = data.demand.map((row, position) =>
      isIt(row) ? { ...row, quantity: position === first ? quantity : 0 } : row,
    );
    if (first < 0)
      demand.push({
        ...(plant !== undefined && { plant }),
        product,
        ...inPeriod(period),
        quantity,
      });
    return { ...data, demand };
  },
  describe: (change, format) => `${demandFor(change)} is ${format.quantity(change.quantity)}`,
});

const options = z.strictObject(shapeOf<CaseOptions>(OPTION_COLUMNS)).partial();

export const setOptions = defineKind({
  schema: z.strictObject({ kind: z.literal("setOptions"), ...options.shape }),
  apply: (data, { kind: _, ...given }) => ({
    ...data,
    options: { ...data.options, ...filled(given) },
  }),
  describe(change, format) {
    const { overbuy } = change;
    const clauses = phrasesOf(OPTION_COLUMNS, change, format);
    if (overbuy !== undefined)
      clauses.unshift(overbuy ? "you may buy more than you use" : "you buy only what you use");
    return listOf(clauses) || "the options stay the same";
  },
});

export const setExchangeRate = defineKind({
  schema: z.strictObject({ kind: z.literal("setExchangeRate"), ...fieldsOf("currencies") }),
  apply(data, { currency, rate }) {
    const currencies = data.currencies.some((row) => row.currency === currency)
      ? data.currencies.map((row) => (row.currency === currency ? { currency, rate } : row))
      : [...data.currencies, { currency, rate }];
    return { ...data, currencies };
  },
  describe: ({ currency, rate }, format) => `one ${currency} is worth ${format.exchangeRate(rate)}`,
});

export const addRule = defineKind({
  schema: z.strictObject({ kind: z.literal("addRule"), rule }),
  apply: (data, change) => ({ ...data, rules: [...data.rules, change.rule] }),
  describe: (change, format) =>
    `you add the rule “${describeRule(change.rule, format)}”${change.rule.off ? " (switched off)" : ""}`,
});

export function isSameRule(a: Rule, b: Rule): boolean {
  return (
    a.measure === b.measure &&
    a.min === b.min &&
    a.max === b.max &&
    RULE_FILTERS.every((kind) => a[kind] === b[kind])
  );
}

/** Puts `by` in the place of a rule, which is found by what it says. Without `by`, switches it off. */
export const replaceRule = defineKind({
  schema: z.strictObject({ kind: z.literal("replaceRule"), rule, by: rule.optional() }),
  apply(data, { rule: old, by }) {
    if (!data.rules.some((row) => isSameRule(row, old)))
      throw new ChangeError(`The case has no rule “${describeRule(old, formatterFor(data))}”.`);
    const rules = data.rules.map((row) =>
      isSameRule(row, old) ? (by ?? { ...row, off: true }) : row,
    );
    return { ...data, rules };
  },
  describe: ({ rule: old, by }, format) =>
    by
      ? `you change a rule to “${describeRule(by, format)}”`
      : `you drop the rule “${describeRule(old, format)}”`,
});
