import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { everything, MATCH, RESIN, startApp } from "./testing/harness.ts";

test("every action is one step of undo and of redo, across restarts", async () => {
  const app = startApp();
  let [caseId, variantId] = ["", ""];
  const rename = { kind: "supplier", from: "Alder", to: "Ash" } as const;
  const actions = [
    async () => (caseId = await app.open()),
    () => app.call("case.create", { name: "Empty" }),
    () => app.call("case.addExample", { example: "tender" }),
    () => app.call("case.update", { caseId, name: "New", notes: "Call first", unit: "kg" }),
    () => app.edit(caseId, { table: "plants", start: 0, remove: 0, insert: [{ plant: "East" }] }),
    async () => (variantId = await app.addVariant(caseId, [MATCH])),
    () => app.addVariant(caseId, [], variantId),
    () => app.call("variant.update", { variantId, notes: "Ask twice" }),
    () => app.call("variant.duplicate", { variantId }),
    () => app.call("case.renameEntity", { caseId, rename }),
    () =>
      app.call("case.applyChanges", {
        caseId,
        changes: [MATCH, { kind: "setOptions", overbuy: true }],
      }),
    () => app.call("case.duplicate", { caseId }),
    () => app.call("variant.delete", { variantId }),
    () => app.call("case.delete", { caseId }),
    () => app.call("case.restore", { caseId }),
  ];
  const states = [await everything(app)];
  for (const action of actions) {
    await action();
    const state = await everything(app);
    expect(state).not.toEqual(states.at(-1));
    states.push(state);
  }
  for (const [method, expected] of [
    ["history.undo", states.toReversed().slice(1)],
    ["history.redo", states.slice(1)],
  ] as const) {
    await app.restart();
    for (const state of [...expected, expected.at(-1)]) {
      await app.call(method, {});
      expect(await everything(app)).toEqual(state);
    }
  }
});

test("an action and its undo focus on what they touched, or on what is nearest", async () => {
  const app = startApp();
  const caseId = await app.open();
  const parent = await app.addVariant(caseId, []);
  const child = await app.addVariant(caseId, [], parent);
  expect((await app.call("variant.delete", { variantId: child })).focus?.variantId).toBe(parent);
  const focuses = [];
  for (let step = 0; step < 4; step++) focuses.push((await app.call("history.undo", {})).focus);
  expect(focuses).toEqual([
    ...[child, parent, null].map((variantId) => ({ caseId, variantId })),
    null,
  ]);
});

test("a revision never repeats, and an edit of an old one is refused", async () => {
  const app = startApp();
  const caseId = await app.open();
  const revisions = [(await app.summary(caseId)).revision];
  for (const action of [
    () => app.edit(caseId, { table: "demand", start: 0, remove: 1, insert: [] }),
    () => app.call("history.undo", {}),
    () => app.call("case.update", { caseId, currency: "CHF" }),
    () => app.call("case.update", { caseId, notes: "Notes are no data" }),
  ]) {
    await action();
    revisions.push((await app.summary(caseId)).revision);
  }
  expect(revisions.map((revision) => revisions.indexOf(revision))).toEqual([0, 1, 2, 3, 3]);
  const request = { caseId, revision: revisions[0], label: "Edit", splices: [] };
  expect((await app.refused("case.editRows", request)).code).toBe("stale");
});

describe("deleted cases", () => {
  test("one comes back whole after other work and a restart", async () => {
    const app = startApp();
    const caseId = await app.open();
    await app.addVariant(caseId, [MATCH]);
    const before = await app.summary(caseId);
    await app.call("case.delete", { caseId });
    await app.call("case.create", { name: "Other" });
    await app.restart();
    expect((await app.refused("case.get", { caseId })).code).toBe("missing");
    expect(await app.call("case.listDeleted", {})).toMatchObject([{ id: caseId, name: "Resin" }]);
    await app.call("case.restore", { caseId });
    expect(await app.summary(caseId)).toEqual(before);
  });

  test("erasing one leaves no trace on disk, and the other cases' history works", async () => {
    const app = startApp();
    const isOnDisk = () =>
      readdirSync(app.dataDir).some((name) =>
        readFileSync(join(app.dataDir, name)).includes("Secret"),
      );
    const caseId = await app.open(JSON.parse(JSON.stringify(RESIN).replaceAll("Alder", "Secret")));
    await app.addVariant(caseId, [], await app.addVariant(caseId, [MATCH]));
    await app.call("case.create", { name: "Other" });
    expect((await app.refused("case.erase", { caseId })).code).toBe("missing");
    await app.call("case.delete", { caseId });
    expect(isOnDisk()).toBe(true);
    expect((await app.call("case.erase", { caseId })).workspace.undo).toBe("New case");
    expect(isOnDisk()).toBe(false);
    expect((await app.call("history.undo", {})).workspace.undo).toBeNull();
  });
});
