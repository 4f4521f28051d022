import { expect, it } from "vitest";
import { faultOfQuestionId } from "./question-kinds.ts";

const RELEASED =
  `all-plants basis blank-plant case-currency case-unit column currency decimal first-tier flat gap header
  ingredient kind last-tier lot parts percent period periods plant product repeat same-header scale schedule
  shared-bound start supplier table unit unused year zero`.split(/\s+/);

it("knows every id that the first release could ask, whatever follows it", () => {
  expect(RELEASED.flatMap((kind) => faultOfQuestionId(`${kind}:1.1:C`) ?? [])).toEqual([]);
});

it("suggests the nearest kind", () => {
  expect(faultOfQuestionId("curency:USD")).toBe(
    'There is no question "curency". Did you mean "currency"?',
  );
});
