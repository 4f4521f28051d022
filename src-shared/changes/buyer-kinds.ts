import { z } from "zod";
import { indexOf } from "../case/case-index.ts";
import { describeRule } from "../case/rule-sentence.ts";
import { NAME_KINDS } from "../case/tables.ts";
import type { DemandRow, Rule } from "../case/types.ts";
import { tidy } from "../collections.ts";
import { formatterFor, listOf } from "../format.ts";
import { amount, ChangeError, defineKind, movement, name, rule } from "./kind.ts";

function demandFor({ plant, product }: { plant?: string; product?: string }): string {
  return `demand${product ? ` for ${product}` : ""}${plant ? ` at ${plant}` : ""}`;
}

export const scaleDemand = defineKind({
  schema: z.strictObject({
    kind: z.literal("scaleDemand"),
    plant: name.optional(),
    product: name.optional(),
    factor: amount,
  }),
  apply(data, { plant, product, factor }) {
    const { onlyPlant } = indexOf(data);
    const demand = data.demand.map((row) =>
      (plant === undefined || plant === (row.plant ?? onlyPlant)) &&
      (product ?? row.product) === row.product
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
    quantity: amount,
  }),
  apply(data, { plant, product, quantity }) {
    const { onlyPlant } = indexOf(data);
    const isIt = (row: DemandRow): boolean =>
      row.product === product && (row.plant ?? onlyPlant) === (plant ?? onlyPlant);
    const first = data.demand.findIndex(isIt);
    const demand = data.demand.map((row, position) =>
      isIt(row) ? { ...row, quantity: position === first ? quantity : 0 } : row,
    );
    if (first < 0) demand.push({ ...(plant !== undefined && { plant }), product, quantity });
    return { ...data, demand };
  },
  describe: (change, format) => `${demandFor(change)} is ${format.quantity(change.quantity)}`,
});

export const setOptions = defineKind({
  schema: z.strictObject({
    kind: z.literal("setOptions"),
    overbuy: z.boolean().optional(),
    surplusCost: amount.optional(),
  }),
  apply: (data, { overbuy = data.options.overbuy, surplusCost = data.options.surplusCost }) => ({
    ...data,
    options: { overbuy, surplusCost },
  }),
  describe({ overbuy, surplusCost }, format) {
    const clauses = [
      ...(overbuy === undefined
        ? []
        : [overbuy ? "you may buy more than you use" : "you buy only what you use"]),
      ...(surplusCost === undefined ? [] : [`each unused unit costs ${format.price(surplusCost)}`]),
    ];
    return listOf(clauses) || "the options stay the same";
  },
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
    NAME_KINDS.every((kind) => a[kind] === b[kind])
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
