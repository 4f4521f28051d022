import { expect, test } from "vitest";
import type { Ranges } from "../certainty/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import type { Change } from "../changes/change.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import { answerParts, type Comparison } from "./answer-sentence.ts";
import { cautionOf } from "./caution.ts";

const data = smallCase({ discounts: [] });
const CUT: Change = { kind: "scalePrices", supplier: "Kestrel", factor: 0.99 };
const FALL: Change = { kind: "scaleDemand", plant: "South", factor: 0.5 };
const before = planOf(data, ["North", "Alder", 100], ["South", "Alder", 300]);
const after = planOf(withChanges(data, CUT), ["North", "Kestrel", 100], ["South", "Alder", 300]);
const exact = (value: number) => ({ value, low: value, high: value, proved: true });
const cut: Comparison = { changes: [CUT], plans: { before, after }, saving: exact(10) };

/** Kestrel's share, at every plant alike; Alder has the rest. `wide` is a high end that is not proved. */
function kestrelHas(low: number, high: number, wide = high): Ranges {
  const end = (found: number, bound = found) => ({ found, bound, proved: found === bound });
  const suppliers = [
    { supplier: "Kestrel", low: end(low), high: end(high, wide) },
    { supplier: "Alder", low: end(1 - high, 1 - wide), high: end(1 - low) },
  ].map((one) => ({ ...one, plants: ["North", "South"].map((plant) => ({ ...one, plant })) }));
  return { measure: "share", cap: 0, suppliers };
}

test.each([
  [kestrelHas(0, 0.1), "Kestrel wins 100% of North's volume (from 0%)", null],
  [kestrelHas(0, 0.3), "no share has to move", "Kestrel's move and 1 more are near-ties."],
  [kestrelHas(0, 0.1, 0.3), "no share is proved to move", "Some moves may be near-ties."],
])("the sentence claims only a forced move", (earlier, outcome, caution) => {
  const ranges = { before: earlier, after: kestrelHas(0.2, 1) };
  expect(answerParts({ ...cut, ranges }, format).outcome).toContain(outcome);
  expect(cautionOf({ moves: { plans: cut.plans, ranges } }, format)).toBe(caution);
});

test("until the ranges are known, it only says what the best plan does", () => {
  expect(answerParts({ ...cut, ranges: null }, format).outcome).toMatch(
    /^the best plan gives \w+ 100%/,
  );
});

test("a change in the world is no saving, and a supplier whose spend does not rise does not grow", () => {
  const plans = {
    before: planOf(data, ["North", "Kestrel", 100], ["South", "Alder", 300]),
    after: planOf(withChanges(data, FALL), ["North", "Kestrel", 100], ["South", "Alder", 150]),
  };
  expect(answerParts({ changes: [FALL], plans, saving: exact(1500) }, format).saving).toBe(
    "your cost falls by €1,500 (37.5%)",
  );
  const less = withChanges(data, FALL, { kind: "scaleDemand", plant: "North", factor: 0.9 });
  plans.after = planOf(
    less,
    ["North", "Kestrel", 90],
    ["South", "Alder", 100],
    ["South", "Kestrel", 5],
    ["South", "Birch", 45],
  );
  const changes = [{ ...CUT, factor: 1 }, FALL];
  expect(answerParts({ changes, plans, saving: exact(10) }, format)).toMatchObject({
    outcome: "Kestrel has 38.9% of your volume (from 25%) on less spend",
    saving: "against no deal you save €10 (0.3%)",
  });
});
