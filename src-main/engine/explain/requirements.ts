import { indexOf } from "#shared/case/case-index.ts";
import { describeRule, formatMeasure } from "#shared/case/rule-sentence.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Case, DemandRow, Measure, OfferRow, Rule } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";

/** One limit that a buyer could loosen, as a single number. */
export interface Requirement {
  kind: "rule" | "capacity" | "minimum" | "demand";
  /** The row that states it. */
  row: object;
  /** Which bound of a rule it is. */
  side: "min" | "max";
  value: number;
  /** The value at which it no longer limits anything. */
  loosest: number;
  /** The finest step that is worth proposing, where the measure has one. */
  step?: number;
  sentence: string;
  /**
   * The change that sets it to `value`, and a sentence that tells the buyer to. `current` is its
   * rule, where an earlier change has moved the other bound.
   */
  loosenedTo(value: number, current?: Rule): { sentence: string; change: Change };
}

const MOST_DECIMALS = 12;

/** A remedy's new limit is shown in full: rounded, it could fall on the side that has no plan. */
function inFull(value: number, format: Formatter, measure: Measure = "quantity"): string {
  if (isShare(measure) || measure === "suppliers") return formatMeasure(measure, value, format);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  if (measure !== "volume") return format.fixed(decimals).quantity(value);
  return format.fixed(decimals === 1 ? 2 : decimals).price(value);
}

/** Rules come first: the search for a conflict then blames them rather than the demand. */
export function requirementsOf(data: Case): Requirement[] {
  const index = indexOf(data);
  const format = formatterFor(data);
  return [
    ...data.rules.flatMap((rule) => (rule.off ? [] : ruleRequirements(rule, format))),
    ...data.suppliers.flatMap((row): Requirement[] => {
      const { supplier, minQuantity = 0, excluded } = row;
      if (minQuantity === 0 || excluded) return [];
      const sentence = `${supplier} sells at least ${format.quantity(minQuantity)}, or nothing`;
      const loosenedTo: Requirement["loosenedTo"] = (value) => ({
        sentence: `Lower ${supplier}'s minimum by ${format.quantity(minQuantity - value)}, to ${inFull(value, format)}.`,
        change: { kind: "setSupplierTerms", supplier, minQuantity: value },
      });
      return [
        { kind: "minimum", row, side: "min", value: minQuantity, loosest: 0, sentence, loosenedTo },
      ];
    }),
    ...data.offers.flatMap((offer) => capacityRequirement(offer, format)),
    ...index.demand
      .filter((row) => row.quantity > 0)
      .map((row) => demandRequirement(row, index.onlyPlant === undefined, format)),
  ];
}

function ruleRequirements(rule: Rule, format: Formatter): Requirement[] {
  const { measure, min, max } = rule;
  const sides = [...(min ? ["min" as const] : []), ...(max === undefined ? [] : ["max" as const])];
  return sides.map((side) => {
    const sentence = describeRule({ ...rule, [side === "min" ? "max" : "min"]: undefined }, format);
    return {
      kind: "rule",
      row: rule,
      side,
      value: rule[side] ?? 0,
      loosest: side === "min" ? 0 : isShare(measure) ? 1 : Infinity,
      step: measure === "suppliers" ? 1 : isShare(measure) ? 1e-4 : undefined,
      sentence,
      loosenedTo: (value, current = rule) =>
        value === 0 && max === undefined
          ? { sentence: `Drop the rule “${sentence}”.`, change: { kind: "replaceRule", rule } }
          : {
              sentence: `${side === "min" ? "Lower" : "Raise"} the limit in “${sentence}” to ${inFull(value, format, measure)}.`,
              change: { kind: "replaceRule", rule: current, by: { ...current, [side]: value } },
            },
    };
  });
}

function capacityRequirement(row: OfferRow, format: Formatter): Requirement[] {
  const { supplier, ...offer } = row;
  const { ingredient, plant, capacity } = offer;
  if (capacity === undefined) return [];
  const goods = `${ingredient}${plant ? ` to ${plant}` : ""}`;
  const sentence = `${supplier} can deliver at most ${format.quantity(capacity)} of ${goods}`;
  const loosenedTo: Requirement["loosenedTo"] = (value) => ({
    sentence: `Have ${supplier} deliver ${format.quantity(value - capacity)} more ${goods}, ${inFull(value, format)} in all.`,
    change: { kind: "setOffers", supplier, offers: [{ ...offer, capacity: value }] },
  });
  return [
    {
      kind: "capacity",
      row,
      side: "max",
      value: capacity,
      loosest: Infinity,
      sentence,
      loosenedTo,
    },
  ];
}

function demandRequirement(row: DemandRow, namePlant: boolean, format: Formatter): Requirement {
  const { product, quantity } = row;
  const plant = namePlant ? row.plant : undefined;
  return {
    kind: "demand",
    row,
    side: "min",
    value: quantity,
    loosest: 0,
    sentence: `${plant ? `${plant} needs` : "You need"} ${format.quantity(quantity)} of ${product}`,
    loosenedTo: (value) => ({
      sentence: `Cut the demand for ${product}${plant ? ` at ${plant}` : ""} by ${format.quantity(quantity - value)}, to ${inFull(value, format)}.`,
      change: {
        kind: "setDemand",
        ...(plant !== undefined && { plant }),
        product,
        quantity: value,
      },
    }),
  };
}
