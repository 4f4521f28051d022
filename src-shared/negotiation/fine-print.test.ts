import { expect, test } from "vitest";
import type { Case } from "../case/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import { heldWorth, paidText, tightestTierText } from "./fine-print.ts";

/** All 400 t come from Alder, at 10 less 5% from `from`. */
function withTier(from?: number) {
  const data = smallCase({ discounts: from ? [{ supplier: "Alder", from, rate: 0.05 }] : [] });
  return { data, plan: planOf(data, ["North", "Alder", 100], ["South", "Alder", 300]) };
}

test.each([
  [400, "If you buy any less than planned, you lose the tier of 5% from 400 t."],
  [360, "If you buy over 10.0% less than planned, you lose the tier of 5% from 360 t."],
  [200, undefined],
  [500, undefined],
])("a tier from %i t is warned of only where it is reached with little room", (from, text) => {
  expect(tightestTierText(withTier(from), "Alder", format)).toBe(text);
});

test("what is paid is named only where it differs from the saving", () => {
  const before = { cost: 9000, paid: 9100 };
  expect(paidText(before, { cost: 7000, paid: 7100 }, format)).toBeUndefined();
  expect(paidText(before, { cost: 7000, paid: 8100 }, format)).toContain("falls by €1,000");
  expect(paidText(before, { cost: 7000, paid: 10_100 }, format)).toContain("rises by €1,000");
  expect(paidText(before, { cost: 7000, paid: 9100 + 1e-9 }, format)).toContain("stays the same");
});

test.each([
  [0.95, 190, []],
  [0.85, 0, ["5% from 360 t"]],
])("at %f of the demand, a held deal is worth %i", (factor, worth, lost) => {
  const moved = <Planned extends { data: Case }>(planned: Planned) => ({
    ...planned,
    world: withChanges(planned.data, { kind: "scaleDemand", factor }),
  });
  expect(heldWorth(moved(withTier()), moved(withTier(360)), "Alder", format)).toEqual({
    worth: expect.closeTo(worth),
    lost,
  });
});
