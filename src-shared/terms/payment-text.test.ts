import { expect, test } from "vitest";
import { paymentText, readPaymentTerms } from "./payment-text.ts";

test.each([
  "2/10 net 30",
  "2/10, n/30",
  "2%/10 Net 30",
  "2% 10, net 30",
  "2% within 10 days, 30 days net",
  "10 Tage 2% Skonto, 30 Tage netto",
])("%s is 2% for paying within 10 days, or else 30 days", (text) => {
  expect(readPaymentTerms(text)).toEqual({ paymentDays: 30, cashDiscount: 0.02, cashDays: 10 });
});

test.each(["net 60", "N60", "60 days", " 60 ", "60 Tage netto"])("%s is 60 days", (text) => {
  expect(readPaymentTerms(text)).toEqual({ paymentDays: 60 });
});

test.each(["", "2/10", "2%", "30/60/90", "30 days end of month", "net", "2/10 net 30 EOM"])(
  "%j is not guessed at",
  (text) => expect(readPaymentTerms(text)).toBeUndefined(),
);

test("terms are written as they are read", () => {
  for (const text of ["1.5/14 net 45", "net 0"])
    expect(paymentText(readPaymentTerms(text) ?? {})).toBe(text);
  expect(readPaymentTerms("1,5/14 net 45")?.cashDiscount).toBe(0.015);
  expect(paymentText({})).toBe("");
});

test.each(["30/60/90 days", "30 / 60 / 90", "30/60/90 días", "30/60/90 net"])(
  "the instalments %j are no cash discount",
  (text) => expect(readPaymentTerms(text)).toBeUndefined(),
);
