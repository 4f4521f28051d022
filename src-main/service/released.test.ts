import { createHash } from "node:crypto";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import { OPTION_COLUMNS, TABLES } from "#shared/case/tables.ts";
import { CHANGE_KINDS } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { KEPT_KINDS } from "#shared/kept/kept.ts";
import { TERM_IDS } from "#shared/terms/list.ts";
import { termsUsed } from "#shared/terms/used.ts";
import { DATABASE_FILE } from "../store/database.ts";
import { peek } from "../store/inspect.ts";
import { readMigrations } from "../store/migrate.ts";
import { tempFolder } from "../store/testing/temp-folder.ts";
import { everything, startApp, type App } from "./testing/harness.ts";

// Users hold files like these. If a test here fails, mend the code, never the files or the hashes.
const PAIRS = [
  { name: "version-3", cost: 4173.52, steps: 7 },
  { name: "version-4", cost: 3459.81, steps: 6 },
];
const MIGRATION_HASHES = [
  "156bd71c0e9a8a5dd63fb3171bd3717644b8e6074920acb02e54a79bc60ababb",
  "ec873a1b5cfa3d9491733b0b648e1e2655ebdbcb2002004a334d1214964f096e",
  "620f8bff42e13580426d96973ce798c2ab17f11b451bdbe0a01aaefb0f557dc8",
  "f12bfcf6c49b23b0d55efda71b19aa803bb5c58f5bceeb630cf6501d6742a443",
];

const released = (file: string) => new URL(`./testing/released/${file}`, import.meta.url);
const textOf = (name: string) => readFileSync(released(`${name}.json`), "utf8");

function releasedFolder(name: string): string {
  const dataDir = tempFolder();
  copyFileSync(released(`${name}.db`), join(dataDir, DATABASE_FILE));
  return dataDir;
}

/** The case is all there, and it and each of its variants can still be put to use. */
async function expectWhole(app: App, caseId: string, name: string) {
  const { bytes } = await app.call("case.save", { caseId });
  expect(JSON.parse(new TextDecoder().decode(bytes))).toMatchObject(JSON.parse(textOf(name)));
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

test("together, the case files hold every term, column, kind of change and kept thing", () => {
  const texts = PAIRS.map(({ name }) => textOf(name));
  const files = texts.map((text) => JSON.parse(text));
  const terms = files.flatMap((file) => termsUsed(required(checkCase(file).case)));
  const lacks = (part: string, key: string) =>
    files.flatMap((file) => file[part] ?? []).every((row) => row[key] === undefined);
  const parts = [...Object.values(TABLES), { name: "options", columns: OPTION_COLUMNS }];
  expect([
    ...TERM_IDS.filter((id) => !terms.includes(id)),
    ...parts.flatMap(({ name, columns }) =>
      columns.filter(({ key }) => lacks(name, key)).map(({ key }) => `${name}.${key}`),
    ),
    ...Object.keys(CHANGE_KINDS).filter((kind) => !texts.join().includes(`"kind": "${kind}"`)),
    ...KEPT_KINDS.filter((kind) => files.every((file) => file[kind] === undefined)),
  ]).toEqual([]);
});

describe.each(PAIRS)("$name", ({ name, cost, steps }) => {
  test("the database fills every table", () => {
    const filled = peek(join(releasedFolder(name), DATABASE_FILE), (db) => {
      const all = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
      return all.map((table) => db.prepare(`SELECT 1 FROM ${table}`).get() !== undefined);
    });
    expect(filled).toEqual(Array(7).fill(true));
  });

  test("the case file opens whole", async () => {
    const app = startApp({ workerFile });
    await expectWhole(app, await app.open(JSON.parse(textOf(name))), name);
    expect(app.events).toEqual([]);
  });

  test("the database opens whole, and all its history goes back and forth", async () => {
    const app = startApp({ dataDir: releasedFolder(name), workerFile });
    const { cases, redo } = await app.call("workspace.get", {});
    expect([cases.length, redo]).toEqual([1, "New case"]);
    const caseId = required(cases[0]).id;
    await expectWhole(app, caseId, name);
    expect(await app.call("preferences.get", {})).toEqual({ tab: "plan" });
    const { baseline } = await app.call("solve.answer", { caseId, variantId: null, lane: "a" });
    expect(baseline).toMatchObject({ status: "optimal", cost: expect.closeTo(cost, 1) });

    const found = await everything(app);
    expect(found.deleted).toMatchObject([{ name: "Deleted" }]);
    for (let step = 0; step < steps; step++) await app.call("history.undo", {});
    expect(await everything(app)).toEqual({ open: [], deleted: [] });
    for (let step = 0; step < steps; step++) await app.call("history.redo", {});
    expect(await everything(app)).toEqual(found);
  });
});
