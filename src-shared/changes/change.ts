import { z } from "zod";
import type { Formatter } from "../format.ts";
import { inOrder } from "../text-order.ts";
import { addRule, replaceRule, scaleDemand, setDemand, setOptions } from "./buyer-kinds.ts";
import { matchSupplier, scaleThresholds, setSchedule, shiftRates } from "./discount-kinds.ts";
import type { ChangeKind } from "./kind.ts";
import { excludeSupplier, removeOffers, scalePrices, setOffers } from "./offer-kinds.ts";
import { setPriceBreaks, setSupplierTerms } from "./offer-kinds.ts";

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

/** A clause that can follow "If": "Kestrel matches Alder's discounts". */
export function changeClause(change: Change, format: Formatter): string {
  return kindOf(change).describe(change, format);
}

/** The clause, standing alone. A name at its start keeps its own case. */
export function describeChange(change: Change, format: Formatter): string {
  return inOrder(changeClause(change, format)).replace(/^(you|all|demand|each|the) /, (word) =>
    word.replace(/^./, (letter) => letter.toUpperCase()),
  );
}
