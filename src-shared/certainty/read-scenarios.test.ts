import { expect, test } from "vitest";
import { smallCase } from "../changes/testing/small-case.ts";
import { readScenarios } from "./read-scenarios.ts";

const faultsOf = (input: unknown) => readScenarios(smallCase(), input).faults;

test("a scenario file's faults come all at once, each with its place", () => {
  expect(
    faultsOf([
      { name: "Fine", weight: 1, changes: [] },
      { name: "Typo", wieght: 1, changes: [{ kind: "scaleDemand" }] },
      { weight: -1, changes: [{ kind: "scaleDemand", plant: "Harbour", factor: 2 }] },
      { name: "A deal", weight: 1, changes: [{ kind: "excludeSupplier", supplier: "Alder" }] },
      7,
    ]),
  ).toEqual([
    'scenario 2: There is no field "wieght". Did you mean "weight"?',
    "scenario 2, weight: Is missing.",
    "scenario 2, change 1, factor: Is missing.",
    "scenario 3, name: Is missing.",
    "scenario 3, weight: Must be a number, 0 or more.",
    'scenario 3, change 1: There is no plant "Harbour" in the case.',
    expect.stringMatching(/^scenario 4, change 1: This changes the deal/),
    "scenario 5: A scenario has a name, a weight and changes.",
  ]);
});

test("there must be something to take a mean of", () => {
  expect(faultsOf({})).toEqual(["The scenarios must be a list of at least one."]);
  expect(faultsOf([{ name: "Never", weight: 0, changes: [] }])[0]).toMatch(/Every weight is 0/);
});
