import { expect, test } from "vitest";
import { inOrder } from "./text-order.ts";

test.each([
  ["Alder gives North 5%", "Alder gives North 5%"],
  ["Alder gives شركة النور 5%", "Alder gives شركة النور\u200e 5%"],
  ["צפון, דרום and East", "צפון\u200e, דרום and East"],
  ["Evil\u202e gives 15%", "Evil gives 15%"],
])("%s keeps its order, however often it is treated", (sentence, shown) => {
  expect(inOrder(sentence)).toBe(shown);
  expect(inOrder(shown)).toBe(shown);
});
