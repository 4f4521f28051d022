import { expect, test } from "vitest";
import { formatterFor } from "../format.ts";
import { adviceOn, type Standpoint } from "./advice.ts";

const POSITIONS = { opening: 160, target: 100, walkAway: 10 };
const advice = (standpoint: Standpoint) =>
  adviceOn(standpoint, formatterFor({ currency: "EUR", unit: "" }, "en"));

test.each<[string, Standpoint, string, number | undefined]>([
  ["meets the target", { ...POSITIONS, theirs: 98, ours: 160 }, "take", undefined],
  ["meets our last offer", { ...POSITIONS, theirs: 80, ours: 80 }, "take", undefined],
  ["comes first", { ...POSITIONS, theirs: 40 }, "counter", 160],
  ["has not moved", { ...POSITIONS, theirs: 40, theirsBefore: 40, ours: 160 }, "counter", 140],
  ["has moved far", { ...POSITIONS, theirs: 90, theirsBefore: 20, ours: 160 }, "counter", 100],
  ["answers the target", { ...POSITIONS, theirs: 60, ours: 100 }, "counter", 80],
  ["is below the walk-away", { ...POSITIONS, theirs: 5 }, "refuse", 160],
  ["is near the target, but too low", { target: 100, walkAway: 99, theirs: 98 }, "refuse", 100],
  ["is far below a high walk-away", { ours: 100, walkAway: 80, theirs: 20 }, "refuse", 80],
  ["costs money", { theirs: -5 }, "refuse", undefined],
  ["has nothing to be held against", { theirs: 5 }, "unclear", undefined],
])("an offer that %s", (_, standpoint, verdict, reply) => {
  expect(advice(standpoint).verdict).toBe(verdict);
  expect(advice(standpoint).reply).toBe(reply);
});
