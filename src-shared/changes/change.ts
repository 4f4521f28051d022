import { z } from "zod";
import type { Formatter } from "../format.ts";
import { inOrder } from "../text-order.ts";
import { addRule, replaceRule, scaleDemand, setDemand, setOptions } from "./buyer-kinds.ts";
import { setExchangeRate } from "./buyer-kinds.ts";
import { setDeal } from "./deal-kinds.ts";
import { matchSupplier, scaleThresholds, setSchedule, shiftRates } from "./discount-kinds.ts";
import type { ChangeKind } from "./kind.ts";
import { limitMove } from "./move-kinds.ts";
import { excludeSupplier, removeOffers, scalePrices, setOffers } from "./offer-kinds.ts";
import { setPriceBreaks, setSupplierTerms } from "./offer-kinds.ts";
import { setStock } from "./stock-kinds.ts";

export const CHANGE_KINDS = {
  matchSupplier,
  setSchedule,
  shiftRates,
  scaleThresholds,
  scalePrices,
  setOffers,
  removeOffers,
  setPriceBreaks,
  setSupplierTerms,
  excludeSupplier,
  scaleDemand,
  setDemand,
  setOptions,
  addRule,
  replaceRule,
  setExchangeRate,
  setDeal,
  setStock,
  limitMove,
};

type ChangeSchema = (typeof CHANGE_KINDS)[keyof typeof CHANGE_KINDS]["schema"];
export type Change = z.output<ChangeSchema>;
export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;

export const changeSchema = z.discriminatedUnion(
  "kind",
  Object.values(CHANGE_KINDS).map((kind) => kind.schema) as [ChangeSchema, ...ChangeSchema[]],
);

export function kindOf(change: Change): ChangeKind<z.ZodType<Change>> {
  return CHANGE_KINDS[change.kind] as ChangeKind<z.ZodType<Change>>;
}

/** Whether a change is to the world, which no negotiation brings about. Any other is to the deal. */
export function isOfTheWorld(change: Change): boolean {
  if (change.kind === "scalePrices") return change.supplier === undefined;
  return ["scaleDemand", "setDemand", "setExchangeRate"].includes(change.kind);
}

/** A clause that can follow "If": "Kestrel matches Alder's discounts". */
export function changeClause(change: Change, format: Formatter): string {
  return kindOf(change).describe(change, format);
}

/** The clause, standing alone. A name at its start keeps its own case. */
export function describeChange(change: Change, format: Formatter): string {
  return inOrder(changeClause(change, format)).replace(
    /^(you|your|all|demand|each|the|one) /,
    (word) => word.replace(/^./, (letter) => letter.toUpperCase()),
  );
}
