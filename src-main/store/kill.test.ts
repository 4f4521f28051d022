import { expect, test } from "vitest";
import { killRound } from "./testing/kill-round.ts";

test.each([
  [1, "imports"],
  [2, "migrations"],
  [3, "edits"],
  [4, "imports"],
  [5, "migrations"],
  [6, "edits"],
])("round %i: a kill during %s loses nothing, and leaves no lock", async (seed, work) => {
  expect((await killRound(seed)).work).toBe(work);
});

test("a process that acknowledges what it has not committed is found out", async () => {
  await expect(killRound(3, "uncommitted")).rejects.toThrow(/was acknowledged, and is lost/);
});
