import { createHash } from "node:crypto";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { DATABASE_FILE } from "../store/database.ts";
import { peek } from "../store/inspect.ts";
import { readMigrations } from "../store/migrate.ts";
import { tempFolder } from "../store/testing/temp-folder.ts";
import { everything, startApp, type App } from "./testing/harness.ts";

// Users hold files like these. If a test here fails, mend the code, never the files or the hashes.
const DATABASE = new URL("./testing/released/version-3.db", import.meta.url);
const TEXT = readFileSync(new URL("./testing/released/version-3.json", import.meta.url), "utf8");
const CASE_FILE = JSON.parse(TEXT);
const MIGRATION_HASHES = [
  "156bd71c0e9a8a5dd63fb3171bd3717644b8e6074920acb02e54a79bc60ababb",
  "ec873a1b5cfa3d9491733b0b648e1e2655ebdbcb2002004a334d1214964f096e",
  "620f8bff42e13580426d96973ce798c2ab17f11b451bdbe0a01aaefb0f557dc8",
];

function releasedFolder(): string {
  const dataDir = tempFolder();
  copyFileSync(DATABASE, join(dataDir, DATABASE_FILE));
  return dataDir;
}

/** The case is all there, and it and each of its variants can still be put to use. */
async function expectWhole(app: App, caseId: string) {
  const { bytes } = await app.call("case.save", { caseId });
  expect(JSON.parse(new TextDecoder().decode(bytes))).toMatchObject(CASE_FILE);
  const { variants } = await app.summary(caseId);
  for (const variantId of [null, ...variants.map(({ id }) => id)])
    await app.call("export.case", { caseId, variantId });
}

const workerFile = new URL("../jobs/worker.ts", import.meta.url);

test("no released migration has been edited", () => {
  const hashes = readMigrations().map((sql) =>
    createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex"),
  );
  expect(hashes.slice(0, MIGRATION_HASHES.length)).toEqual(MIGRATION_HASHES);
});

test("the released files fill every table, and hold all fifteen kinds of change", () => {
  const filled = peek(join(releasedFolder(), DATABASE_FILE), (db) => {
    const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    return tables.map((table) => db.prepare(`SELECT 1 FROM ${table}`).get() !== undefined);
  });
  expect(filled).toEqual(Array(7).fill(true));
  expect(new Set(TEXT.match(/"kind": "[a-z]+[A-Z]\w+"/g)).size).toBe(15);
});

test("the released case file opens whole", async () => {
  const app = startApp({ workerFile });
  await expectWhole(app, await app.open(CASE_FILE));
  expect(app.events).toEqual([]);
});

test("the released database opens whole, and all its history goes back and forth", async () => {
  const app = startApp({ dataDir: releasedFolder(), workerFile });
  const { cases, redo } = await app.call("workspace.get", {});
  expect([cases.length, redo]).toEqual([1, "New case"]);
  const caseId = required(cases[0]).id;
  await expectWhole(app, caseId);
  expect(await app.call("preferences.get", {})).toEqual({ tab: "plan" });
  const { baseline } = await app.call("solve.answer", { caseId, variantId: null, lane: "a" });
  expect(baseline).toMatchObject({ status: "optimal", cost: expect.closeTo(4173.52, 1) });

  const found = await everything(app);
  expect(found.deleted).toMatchObject([{ name: "Deleted" }]);
  for (let step = 0; step < 7; step++) await app.call("history.undo", {});
  expect(await everything(app)).toEqual({ open: [], deleted: [] });
  for (let step = 0; step < 7; step++) await app.call("history.redo", {});
  expect(await everything(app)).toEqual(found);
});
