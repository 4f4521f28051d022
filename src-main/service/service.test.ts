import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { DATABASE_FILE } from "../store/database.ts";
import { everything, MATCH, startApp } from "./testing/harness.ts";

test("the first start adds the example, once", async () => {
  const app = startApp();
  const { cases, undo } = await app.call("workspace.get", {});
  expect([cases.length, undo]).toEqual([1, null]);
  await app.call("case.delete", { caseId: required(cases[0]).id });
  await app.restart();
  expect((await app.call("workspace.get", {})).cases).toEqual([]);
});

test("preferences outlast a restart and are no undo step", async () => {
  const app = startApp();
  await app.call("preferences.set", { key: "tab", value: "plan" });
  await app.call("preferences.set", { key: "tab", value: "data" });
  await app.restart();
  expect(await app.call("preferences.get", {})).toEqual({ tab: "data" });
  expect((await app.call("workspace.get", {})).undo).toBeNull();
});

test("a bad request fails as plain data and changes nothing", async () => {
  const app = startApp();
  const caseId = await app.open();
  const foreign = await app.addVariant(await app.open(), []);
  const { revision } = await app.summary(caseId);
  const edit = (splice: object) => {
    const splices = [{ table: "demand", start: 0, remove: 0, insert: [], ...splice }];
    return { caseId, revision, label: "Edit", splices };
  };
  const before = await everything(app);
  for (const [method, request, code] of [
    ["constructor", {}, "invalid"],
    ["case.create", null, "invalid"],
    ["case.create", { name: "  " }, "invalid"],
    ["case.open", { file: { name: "a", bytes: "text" } }, "invalid"],
    ["case.addExample", { example: "../package" }, "invalid"],
    ["case.update", { caseId, state: "deleted" }, "invalid"],
    ["case.editRows", edit({ table: "history" }), "invalid"],
    ["case.editRows", edit({ start: 1, remove: 1 }), "invalid"],
    ["case.editRows", edit({ insert: [{ quantity: NaN }] }), "invalid"],
    ["case.editRows", edit({ insert: [{ colour: "red" }] }), "invalid"],
    ["case.applyChanges", { caseId, changes: [{ ...MATCH, supplier: "Nobody" }] }, "invalid"],
    ["variant.create", { caseId, parentId: null, name: "A", changes: [{ kind: "x" }] }, "invalid"],
    ["variant.create", { caseId, parentId: foreign, name: "A", changes: [] }, "missing"],
    ["variant.delete", { variantId: "none" }, "missing"],
    ["solve.answer", { caseId, variantId: foreign, lane: "a" }, "missing"],
  ] as const) {
    const failure = await app.refused(method, request);
    expect(failure, method).toStrictEqual({
      code,
      message: expect.any(String),
      details: expect.any(Array),
    });
  }
  expect(await everything(app)).toEqual(before);
});

test("a second instance is refused, and a lock gives a clear failure", async () => {
  const app = startApp();
  expect(() => startApp({ dataDir: app.dataDir })).toThrow(/already running/);
  const caseId = await app.open();
  const locker = new Sqlite(join(app.dataDir, DATABASE_FILE)).exec("BEGIN IMMEDIATE");
  const failure = await app.refused("case.delete", { caseId });
  locker.close();
  expect(failure).toMatchObject({
    code: "storage",
    message: expect.stringMatching(/Another program/),
  });
  expect((await app.call("case.delete", { caseId })).workspace.undo).toBe("Delete case");
});
