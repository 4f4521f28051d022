import { settlementOf } from "../terms/payment.ts";
import { forRepeats, type Check } from "./checking.ts";
import { didYouMean } from "./problems.ts";

export const checkSuppliers: Check = ({ sound, report }) =>
  forRepeats(sound.suppliers, ["supplier"], (row, first) =>
    report("suppliers").error(row, "supplier", `Row ${first + 1} holds the same supplier.`),
  );

export const checkCurrencies: Check = ({ header, names, all, sound, report }) => {
  forRepeats(sound.currencies, ["currency"], (row, first) =>
    report("currencies").error(row, "currency", `Row ${first + 1} holds the same currency.`),
  );
  for (const { cells, index } of sound.currencies)
    if (cells.currency === header.currency && cells.rate !== 1)
      report("currencies").error(
        index,
        "rate",
        `${cells.currency} is the case's own currency, so its rate is 1.`,
      );
  for (const { cells, index } of all.suppliers) {
    const { currency = header.currency } = cells;
    if (currency === header.currency || names.currency.has(currency)) continue;
    const advice =
      didYouMean(currency, [...names.currency, header.currency]) ||
      " Give it one under Currencies.";
    report("suppliers").error(index, "currency", `"${currency}" has no exchange rate.${advice}`);
  }
};

export const checkInvoices: Check = ({ header, sound, report }) => {
  const suppliers = report("suppliers");
  for (const { cells, index } of sound.suppliers) {
    const { paymentDays, cashDiscount, cashDays = 0, adjustment = 0 } = cells;
    const { value, cashDiscount: taken } = settlementOf(cells, header.options.costOfCapital);
    if (value <= 0) {
      const message = "At your cost of capital, an invoice paid so late would count for nothing.";
      suppliers.error(index, taken > 0 ? "cashDays" : "paymentDays", message);
    } else if (value + adjustment <= 0) {
      const message = "With the payment terms, this bonus reaches 100% of the invoice.";
      suppliers.error(index, "adjustment", message);
    }
    if (cashDiscount && paymentDays !== undefined && cashDays > paymentDays)
      suppliers.warn(
        index,
        "cashDays",
        `Is later than the payment itself, after ${paymentDays} days.`,
      );
  }
};
