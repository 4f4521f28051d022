import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Database } from "./database.ts";
import { readMigrations } from "./migrate.ts";
import { tempFolder } from "./testing/temp-folder.ts";

const TODAY = readMigrations();

test("commits are durable and references are enforced", () => {
  const db = new Database(tempFolder());
  expect(db.get("PRAGMA journal_mode")).toEqual({ journal_mode: "wal" });
  expect(db.get("PRAGMA synchronous")).toEqual({ synchronous: 2 });
  expect(() => db.run("INSERT INTO results VALUES ('k', 'nobody', 0, 0, '')")).toThrow(/FOREIGN/);
  db.close();
});

test("a migration keeps the rows, and one that fails leaves no trace", () => {
  const folder = tempFolder();
  const old = new Database(folder);
  old.run("INSERT INTO settings VALUES ('page', 'tab', 'plan')");
  old.close();
  const addColumn = "ALTER TABLE settings ADD COLUMN extra TEXT DEFAULT 'new';";
  expect(() => new Database(folder, [...TODAY, `${addColumn} NONSENSE;`]).open()).toThrow(/syntax/);

  const db = new Database(folder, [...TODAY, addColumn]);
  expect(db.all("SELECT value, extra FROM settings")).toEqual([{ value: "plan", extra: "new" }]);
  expect(db.get("PRAGMA user_version")).toEqual({ user_version: TODAY.length + 1 });
  db.close();
});

test("a gap in the migrations' numbers is refused", () => {
  const folder = tempFolder();
  for (const name of ["001-a.sql", "003-b.sql"]) writeFileSync(join(folder, name), "");
  expect(() => readMigrations(folder)).toThrow(/003-b.sql/);
});
