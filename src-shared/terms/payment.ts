import { number, phrased, rate, signed } from "../columns/column.ts";
import type { PaymentTerms } from "./payment-text.ts";
import { defineTerm, withoutCells } from "./term.ts";

const DAYS_A_YEAR = 365;

export interface Settlement {
  /** The cash discount if it is taken, or else 0. */
  cashDiscount: number;
  /** What one unit of an invoice counts as, once it is paid in the better way. */
  value: number;
}

export function settlementOf(terms: PaymentTerms, costOfCapital = 0): Settlement {
  const { paymentDays = 0, cashDiscount = 0, cashDays = 0 } = terms;
  const after = (days: number): number => 1 - (costOfCapital * days) / DAYS_A_YEAR;
  const early = (1 - cashDiscount) * after(cashDays);
  return cashDiscount > 0 && early < after(paymentDays)
    ? { cashDiscount, value: early }
    : { cashDiscount: 0, value: after(paymentDays) };
}

export const paymentTerms = defineTerm({
  words: "payment terms",
  added: true,
  columns: {
    suppliers: [
      phrased(
        number("paymentDays", "Payment days", undefined, "In 2/10 net 30, this is 30."),
        "payment after {} days",
      ),
      phrased(
        rate("cashDiscount", "Cash discount", "For paying early. In 2/10 net 30, this is 2%."),
        "a cash discount of {}",
      ),
      phrased(
        number("cashDays", "Cash days", undefined, "In 2/10 net 30, this is 10."),
        "{} days to earn the cash discount",
      ),
    ],
    options: [
      phrased(
        rate("costOfCapital", "Cost of capital", "A year. It gives paying later its value."),
        "your cost of capital is {} a year",
      ),
    ],
  },
  isUsed: ({ suppliers, options }) =>
    suppliers.some((row) => settlementOf(row, options.costOfCapital).value !== 1),
  without: ({ suppliers }) => ({
    suppliers: withoutCells(suppliers, "paymentDays", "cashDiscount", "cashDays"),
  }),
  removal: "dearer",
});

const ADJUSTMENT_HELP =
  "Your own malus, or below 0 bonus, for quality or risk. It steers the plan and is never paid.";

export const adjustments = defineTerm({
  words: "adjustments",
  added: true,
  columns: {
    suppliers: [
      phrased(signed(rate("adjustment", "Adjustment", ADJUSTMENT_HELP)), "an adjustment of {}"),
    ],
  },
  isUsed: ({ suppliers }) => suppliers.some((row) => row.adjustment),
  without: ({ suppliers }) => ({ suppliers: withoutCells(suppliers, "adjustment") }),
  removal: "either",
});
