import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { Database, DATABASE_FILE } from "./database.ts";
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

test.skipIf(process.platform === "win32")("only the owner can read the files", () => {
  const folder = join(tempFolder(), "data");
  const db = new Database(folder);
  const modes = readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
  expect(modes).toEqual([0o600, 0o600, 0o600]);
  expect(statSync(folder).mode & 0o777).toBe(0o700);
  db.close();
});

test("a migration keeps the rows, and one that fails leaves no trace", () => {
  const folder = tempFolder();
  const old = new Database(folder);
  old.run("INSERT INTO settings VALUES ('page', 'tab', 'plan')");
  old.close();
  const addColumn = "ALTER TABLE settings ADD COLUMN extra TEXT DEFAULT 'new';";
  expect(() => new Database(folder, [...TODAY, `${addColumn} NONSENSE;`])).toThrow(/syntax/);

  const db = new Database(folder, [...TODAY, addColumn]);
  expect(db.all("SELECT value, extra FROM settings")).toEqual([{ value: "plan", extra: "new" }]);
  expect(db.get("PRAGMA user_version")).toEqual({ user_version: TODAY.length + 1 });
  db.close();
});

test.each<[string, RegExp, (folder: string, file: string) => unknown]>([
  ["newer", /newer Counteroffer/, (folder) => new Database(folder, [...TODAY, "SELECT 1"]).close()],
  ["foreign", /another program/, (_, file) => new Sqlite(file).exec("CREATE TABLE t (a)").close()],
  ["damaged", /damaged/, (_, file) => writeFileSync(file, "not a database ".repeat(100))],
])("a %s database is refused untouched", (_, message, make) => {
  const folder = tempFolder();
  const file = join(folder, DATABASE_FILE);
  make(folder, file);
  const before = readFileSync(file);
  expect(() => new Database(folder)).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(folder)).toEqual([DATABASE_FILE]);
});

test("a file in the place of the folder is named", () => {
  const path = join(tempFolder(), "taken");
  writeFileSync(path, "");
  expect(() => new Database(path)).toThrow(/Cannot open .*taken.* A file is in the place/);
});

test("a gap in the migrations' numbers is refused", () => {
  const folder = tempFolder();
  for (const name of ["001-a.sql", "003-b.sql"]) writeFileSync(join(folder, name), "");
  expect(() => readMigrations(folder)).toThrow(/003-b.sql/);
});
