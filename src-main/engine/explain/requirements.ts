import { during, inPeriod } from "#shared/case/balance.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { describeRule } from "#shared/case/rule-sentence.ts";
import { isShare } from "#shared/case/tables.ts";
import type { Case, CaseOptions, DemandRow, OfferRow, Rule } from "#shared/case/types.ts";
import type { StockRow, SupplierRow } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { filled } from "#shared/collections.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { inFull, limitAt, type Requirement } from "./requirement.ts";

export type { Requirement };

/** Rules come first: the search for a conflict then blames them rather than the demand. */
export function requirementsOf(data: Case): Requirement[] {
  const index = indexOf(data);
  const format = formatterFor(data);
  const namePlant = index.onlyPlant === undefined;
  return [
    ...data.rules.flatMap((rule) => (rule.off ? [] : ofRule(rule, format))),
    ...data.suppliers.flatMap((row) => ofMinimum(row, format)),
    ...data.offers.flatMap((offer) => ofLots(offer, format)),
    ...data.offers.flatMap((offer) => ofCapacity(offer, format)),
    ...data.stock.flatMap((row) => ofStock(row, namePlant, format)),
    // Only with stock can the limit on surplus stand alone between a demand and its plan.
    ...(data.stock.length > 0 && !data.options.overbuy ? [ofSurplus(data.options)] : []),
    ...index.demand
      .filter((row) => row.quantity > 0)
      .map((row) => ofDemand(row, namePlant, format)),
  ];
}

function ofRule(rule: Rule, format: Formatter): Requirement<Rule>[] {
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
      cellsAt: (value) => ({ [side]: limitAt(value) }),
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

function ofMinimum(row: SupplierRow, format: Formatter): Requirement<SupplierRow>[] {
  const { supplier, minQuantity = 0, excluded } = row;
  if (minQuantity === 0 || excluded) return [];
  return [
    {
      kind: "minimum",
      row,
      side: "min",
      value: minQuantity,
      loosest: 0,
      sentence: `${supplier} sells at least ${format.quantity(minQuantity)}, or nothing`,
      cellsAt: (value) => ({ minQuantity: value }),
      loosenedTo: (value) => ({
        sentence: `Lower ${supplier}'s minimum by ${format.quantity(minQuantity - value)}, to ${inFull(value, format)}.`,
        change: { kind: "setSupplierTerms", supplier, minQuantity: value },
      }),
    },
  ];
}

function goodsOf({ ingredient, plant, period }: OfferRow): string {
  return `${ingredient}${plant ? ` to ${plant}` : ""}${during(period)}`;
}

function offering({ supplier, ...offer }: OfferRow): Change {
  return { kind: "setOffers", supplier, offers: [filled(offer)] };
}

/** A multiple has no smaller size that is sure to do better, so it stays or goes. */
function ofLots(row: OfferRow, format: Formatter): Requirement<OfferRow>[] {
  const { supplier, minOrder = 0, multiple = 0 } = row;
  const goods = goodsOf(row);
  const both: Requirement<OfferRow>[] = [
    {
      kind: "lot",
      row,
      side: "min",
      value: minOrder,
      loosest: 0,
      sentence: `${supplier} delivers ${goods} in orders of at least ${format.quantity(minOrder)}`,
      cellsAt: (value) => ({ minOrder: value }),
      loosenedTo: (value, current = row) => ({
        sentence:
          value > 0
            ? `Have ${supplier} lower its minimum order of ${goods} to ${inFull(value, format)}.`
            : `Have ${supplier} drop its minimum order of ${goods}.`,
        change: offering({ ...current, minOrder: value || undefined }),
      }),
    },
    {
      kind: "lot",
      row,
      side: "min",
      value: multiple,
      loosest: 0,
      step: multiple,
      sentence: `${supplier} delivers ${goods} in whole lots of ${format.quantity(multiple)}`,
      cellsAt: (value) => ({ multiple: value || undefined }),
      loosenedTo: (_, current = row) => ({
        sentence: `Have ${supplier} deliver part of a lot of ${goods}.`,
        change: offering({ ...current, multiple: undefined }),
      }),
    },
  ];
  return both.filter(({ value }) => value > 0);
}

function ofCapacity(row: OfferRow, format: Formatter): Requirement<OfferRow>[] {
  const { supplier, capacity } = row;
  if (capacity === undefined) return [];
  const goods = goodsOf(row);
  return [
    {
      kind: "capacity",
      row,
      side: "max",
      value: capacity,
      loosest: Infinity,
      sentence: `${supplier} can deliver at most ${format.quantity(capacity)} of ${goods}`,
      cellsAt: (value) => ({ capacity: limitAt(value) }),
      loosenedTo: (value, current = row) => ({
        sentence: `Have ${supplier} deliver ${format.quantity(value - capacity)} more ${goods}, ${inFull(value, format)} in all.`,
        change: offering({ ...current, capacity: value }),
      }),
    },
  ];
}

function ofStock(row: StockRow, namePlant: boolean, format: Formatter): Requirement<StockRow>[] {
  const { plant, ingredient, product, max = Infinity, closing = 0 } = row;
  const [item, who] = [ingredient ?? product, namePlant ? plant : "You"];
  const place = namePlant ? ` at ${plant}` : "";
  const stocking = (cells: Partial<StockRow>): Change => ({
    kind: "setStock",
    ...filled({ plant, ingredient, product, ...cells }),
  });
  const both: Requirement<StockRow>[] = [
    {
      kind: "room",
      row,
      side: "max",
      value: max,
      loosest: Infinity,
      sentence: `${who} can hold at most ${format.quantity(max)} of ${item} in stock`,
      cellsAt: (value) => ({ max: limitAt(value) }),
      loosenedTo: (value) => ({
        sentence: `Make room for ${format.quantity(value - max)} more ${item}${place}, ${inFull(value, format)} in all.`,
        change: stocking({ max: value }),
      }),
    },
    {
      kind: "closing",
      row,
      side: "min",
      value: closing,
      loosest: 0,
      sentence: `${who} must end with ${format.quantity(closing)} of ${item} in stock`,
      cellsAt: (value) => ({ closing: value }),
      loosenedTo: (value) => ({
        sentence: `Lower the closing stock of ${item}${place} by ${format.quantity(closing - value)}, to ${inFull(value, format)}.`,
        change: stocking({ closing: value }),
      }),
    },
  ];
  return both.filter(({ value, loosest }) => value !== loosest);
}

function ofSurplus(row: CaseOptions): Requirement<CaseOptions> {
  return {
    kind: "overbuy",
    row,
    side: "min",
    value: 1,
    loosest: 0,
    step: 1,
    sentence: "You buy only what you use",
    cellsAt: (value) => ({ overbuy: value === 0 }),
    loosenedTo: () => ({
      sentence: "Allow buying more than you use.",
      change: { kind: "setOptions", overbuy: true },
    }),
  };
}

export function describeDemand(row: DemandRow, namePlant: boolean, format: Formatter): string {
  const plant = namePlant ? row.plant : undefined;
  return `${plant ? `${plant} needs` : "You need"} ${format.quantity(row.quantity)} of ${row.product}${during(row.period)}`;
}

function ofDemand(row: DemandRow, namePlant: boolean, format: Formatter): Requirement<DemandRow> {
  const { product, period, quantity } = row;
  const plant = namePlant ? row.plant : undefined;
  return {
    kind: "demand",
    row,
    side: "min",
    value: quantity,
    loosest: 0,
    sentence: describeDemand(row, namePlant, format),
    // A demand that is loosened may still be met in full, so its row stays as it is.
    cellsAt: () => ({}),
    loosenedTo: (value) => ({
      sentence: `Cut the demand for ${product}${plant ? ` at ${plant}` : ""}${during(period)} by ${format.quantity(quantity - value)}, to ${inFull(value, format)}.`,
      change: {
        kind: "setDemand",
        ...(plant !== undefined && { plant }),
        product,
        ...inPeriod(period),
        quantity: value,
      },
    }),
  };
}
