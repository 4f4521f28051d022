import { byBasis, choice, name, needed, number, rate } from "../columns/column.ts";
import { SUPPLIER } from "./core.ts";
import { defineTerm } from "./term.ts";

export const BASES = ["quantity", "spend"] as const;
export const SCHEDULE_KINDS = ["all-units", "incremental"] as const;

export const KIND = choice(
  "kind",
  "Kind",
  SCHEDULE_KINDS,
  "all-units (retrospective) applies to everything bought; incremental (stepped) only to the part inside each band.",
);

/** Any discount schedule. `spendDiscounts` and `steppedDiscounts` are kinds of it. */
export const discounts = defineTerm({
  words: "volume discounts",
  columns: {
    discounts: [
      SUPPLIER,
      name("plant", "Empty: the company schedule."),
      needed(
        byBasis(
          number("from", "From", undefined, "The tier is reached at this quantity or spend."),
        ),
      ),
      needed(rate("rate", "Rate", "The discount in this tier.")),
      choice("basis", "Basis", BASES, "What From measures."),
      KIND,
    ],
  },
  isUsed: (data) => data.discounts.length > 0,
  without: () => ({ discounts: [] }),
  removal: "dearer",
});

export const spendDiscounts = defineTerm({
  words: "discounts on spend",
  columns: {},
  reads: [discounts.columns],
  isUsed: (data) => data.discounts.some(({ basis }) => basis === "spend"),
  without: (data) => ({ discounts: data.discounts.filter(({ basis }) => basis !== "spend") }),
  removal: "dearer",
});

export const steppedDiscounts = defineTerm({
  words: "incremental discounts",
  columns: {},
  reads: [discounts.columns],
  isUsed: (data) => data.discounts.some(({ kind }) => kind === "incremental"),
  without: (data) => ({ discounts: data.discounts.filter(({ kind }) => kind !== "incremental") }),
  removal: "dearer",
});
