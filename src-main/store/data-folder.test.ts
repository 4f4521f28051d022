import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";
import { required } from "#shared/collections.ts";
import { DataFolder } from "./data-folder.ts";
import { Database, DATABASE_FILE } from "./database.ts";
import { peek } from "./inspect.ts";
import { readMigrations } from "./migrate.ts";
import { asStorageError } from "./storage-error.ts";
import { firstVersionIn } from "./testing/first-version.ts";
import { spoil } from "./testing/spoil.ts";
import { tempFolder } from "./testing/temp-folder.ts";

const LOG = `${DATABASE_FILE}-wal`;

async function opened(dataDir: string) {
  const folder = new DataFolder(dataDir);
  onTestFinished(() => folder.close());
  await folder.prepare();
  return folder;
}

/** A migrated database, with the one backup that was taken before. */
async function inUse(dataDir = tempFolder()) {
  firstVersionIn(dataDir);
  const folder = await opened(dataDir);
  return { dataDir, folder, backup: required(folder.list().backups[0]) };
}

/** The files as a kill would leave them, with the last write still in the log. */
function asKilled(dataDir: string): string {
  const copy = tempFolder();
  cpSync(dataDir, copy, { recursive: true });
  return copy;
}

const bytesOf = (folder: string, ...names: string[]) =>
  names.map((name) => readFileSync(join(folder, name)).toString("base64"));

test("a database is backed up before it is migrated, and that backup can be restored", async () => {
  const { dataDir, folder, backup } = await inUse();
  expect(backup).toMatchObject({ reason: "update", cases: ["Resin"] });
  const file = join(dataDir, "backups", backup.id);
  expect(peek(file, (db) => db.pragma("user_version", { simple: true }))).toBe(1);
  folder.db.run("DELETE FROM cases");
  await folder.restore(backup.id);
  expect(folder.db.all("SELECT name, briefs FROM cases")).toEqual([
    { name: "Resin", briefs: "[]" },
  ]);
});

test("without a backup there is no migration", async () => {
  const dataDir = tempFolder();
  firstVersionIn(dataDir);
  writeFileSync(join(dataDir, "backups"), "");
  const before = bytesOf(dataDir, DATABASE_FILE);
  await expect(opened(dataDir)).rejects.toThrow(/must be backed up/);
  expect(bytesOf(dataDir, DATABASE_FILE)).toEqual(before);
});

test("seven daily backups are kept, and one that fails its check replaces none", async () => {
  const { dataDir, folder } = await inUse();
  onTestFinished(() => void vi.useRealTimers());
  const backUpOn = (day: number) => {
    vi.setSystemTime(new Date(2040, 0, day, 12));
    return folder.backUpDaily();
  };
  const days = () =>
    folder
      .list()
      .backups.map(({ reason, takenAt }) =>
        reason === "daily" ? new Date(takenAt).getDate() : reason,
      );
  for (const day of [2, 3, 4, 5, 6, 7, 8, 9, 9]) await backUpOn(day);
  expect(days()).toEqual([9, 8, 7, 6, 5, 4, 3, "update"]);
  await backUpOn(1);
  expect(days()).toEqual([9, 8, 7, 6, 5, 4, 1, "update"]);

  folder.db.release();
  spoil(join(dataDir, DATABASE_FILE));
  await expect(backUpOn(10)).rejects.toThrow(/damaged|malformed/);
  expect(readdirSync(join(dataDir, "backups"))).toHaveLength(8);
  expect(days()).toEqual([9, 8, 7, 6, 5, 4, 1, "update"]);
});

test("a restore changes nothing if its backup is damaged, or the database is in use", async () => {
  const { dataDir, folder, backup } = await inUse();
  folder.db.run("UPDATE cases SET name = 'Later'");
  const reader = new Sqlite(join(dataDir, DATABASE_FILE)).exec("SELECT 1 FROM cases");
  await expect(folder.restore(backup.id)).rejects.toThrow(/Another program/);
  reader.close();
  spoil(join(dataDir, "backups", backup.id));
  await expect(folder.restore(backup.id)).rejects.toThrow(/That backup is damaged/);
  await expect(folder.restore(`../${DATABASE_FILE}`)).rejects.toThrow(/no longer there/);
  expect(folder.list().backups.at(-1)?.cases).toBeNull();
  expect(folder.db.all("SELECT name FROM cases")).toEqual([{ name: "Later" }]);
});

test("a damaged database is set aside with its log, byte for byte, each time anew", async () => {
  const dataDir = asKilled((await inUse()).dataDir);
  spoil(join(dataDir, DATABASE_FILE));
  const before = bytesOf(dataDir, DATABASE_FILE, LOG);
  const folder = await opened(dataDir);
  const keptIn = required(folder.list().damage?.keptIn);
  expect(folder.db.all("SELECT name FROM cases")).toEqual([]);
  folder.close();

  writeFileSync(join(dataDir, DATABASE_FILE), "not a database ".repeat(100));
  const again = (await opened(dataDir)).list();
  expect(again.damage?.keptIn).not.toBe(keptIn);
  expect(again.backups).toMatchObject([{ cases: ["Resin"] }]);
  expect(bytesOf(keptIn, DATABASE_FILE, LOG)).toEqual(before);
});

test("a backup is offered and restored even if the note of the damage is spoilt", async () => {
  const { dataDir, folder, backup } = await inUse();
  folder.setAside();
  writeFileSync(join(dataDir, "damage.json"), "\0\0\0");
  expect(folder.list().damage?.keptIn).toBe(join(dataDir, "damaged"));
  await folder.restore(backup.id);
  expect(folder.db.all("SELECT name FROM cases")).toEqual([{ name: "Resin" }]);
});

test("a file that Windows reports as busy counts as in use", () => {
  const busy = Object.assign(new Error("resource busy or locked"), { code: "EBUSY" });
  expect(asStorageError(busy)?.message).toMatch(/^Another program is using/);
});

test("a database that has vanished brings the offer of a backup too", async () => {
  const { dataDir, folder } = await inUse();
  folder.close();
  rmSync(join(dataDir, DATABASE_FILE));
  expect((await opened(dataDir)).list().damage).toMatchObject({ keptIn: null });
});

test("a newer database is refused untouched, with or without a log", () => {
  const dataDir = tempFolder();
  const newer = new Database(dataDir, [...readMigrations(), "SELECT 1"]);
  newer.open();
  const killed = asKilled(dataDir);
  newer.close();
  const all = () => [bytesOf(dataDir, DATABASE_FILE), bytesOf(killed, DATABASE_FILE, LOG)];
  const before = all();
  for (const folder of [dataDir, killed])
    expect(() => new DataFolder(folder)).toThrow(/newer Counteroffer/);
  expect(all()).toEqual(before);
  expect(readdirSync(dataDir)).toEqual([DATABASE_FILE, "counteroffer.lock"]);
});

test.each([
  ["another program's", "CREATE TABLE t (a)", /belongs to another program/],
  ["a locked", "CREATE TABLE t (a); BEGIN EXCLUSIVE", /Another program is using/],
])("%s database is refused untouched", (_, sql, message) => {
  const dataDir = tempFolder();
  const other = new Sqlite(join(dataDir, DATABASE_FILE)).exec(sql);
  const before = bytesOf(dataDir, DATABASE_FILE);
  expect(() => new DataFolder(dataDir)).toThrow(message);
  other.close();
  expect(bytesOf(dataDir, DATABASE_FILE)).toEqual(before);
});

test("a file in the place of the folder is named", () => {
  const path = join(tempFolder(), "taken");
  writeFileSync(path, "");
  expect(() => new DataFolder(path)).toThrow(/Cannot open .*taken.* A file is in the place/);
});

test.skipIf(process.platform === "win32")("only the owner can read any of the files", async () => {
  const root = tempFolder();
  const folder = await opened(join(root, "data"));
  await folder.backUpDaily();
  await folder.restore(required(folder.list().backups[0]).id);
  folder.db.run("INSERT INTO settings VALUES ('page', 'tab', 'plan')");
  folder.setAside();
  folder.db.open();
  const names = readdirSync(root, { recursive: true, encoding: "utf8" });
  expect(names.filter((name) => /\.db(-wal)?$/.test(name))).toHaveLength(6);
  expect(names.filter((name) => statSync(join(root, name)).mode & 0o077)).toEqual([]);
});
