import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { required } from "#shared/collections.ts";
import { replaceFile } from "../shell/disk.ts";
import { DataFolder } from "./data-folder.ts";
import { DATABASE_FILE } from "./database.ts";
import { outwaitSync } from "./outwait.ts";
import { firstVersionIn } from "./testing/first-version.ts";
import { spoil } from "./testing/spoil.ts";
import { tempFolder } from "./testing/temp-folder.ts";

// Two habits of Windows, acted out on any system.
const scanner = vi.hoisted(() => ({
  holdsFor: 0,
  check(): void {
    if (this.holdsFor-- > 0) throw Object.assign(new Error("held"), { code: "EPERM" });
  },
}));

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const rmSync: typeof fs.rmSync = (path, options) =>
    /\P{ASCII}/u.test(String(path)) ? undefined : fs.rmSync(path, options);
  const renameSync: typeof fs.renameSync = (from, to) => (scanner.check(), fs.renameSync(from, to));
  return { ...fs, rmSync, renameSync };
});

vi.mock("node:fs/promises", async (original) => {
  const fs = await original<typeof import("node:fs/promises")>();
  const rename: typeof fs.rename = async (from, to) => (scanner.check(), fs.rename(from, to));
  return { ...fs, rename };
});

function claimPlatform(value: NodeJS.Platform) {
  const { platform } = process;
  Object.defineProperty(process, "platform", { value });
  onTestFinished(() => void Object.defineProperty(process, "platform", { value: platform }));
}

async function opened(dataDir: string) {
  const folder = new DataFolder(dataDir);
  onTestFinished(() => folder.close());
  await folder.prepare();
  return folder;
}

beforeEach(() => void (scanner.holdsFor = 0));

test("a damaged database is replaced by a backup in a folder with letters outside ASCII", async () => {
  const dataDir = join(tempFolder(), "Zoë");
  const first = await opened(dataDir);
  await first.backUpDaily();
  first.close();
  spoil(join(dataDir, DATABASE_FILE));
  const folder = await opened(dataDir);
  expect(folder.list().damage).not.toBeNull();
  const { id } = required(folder.list().backups[0]);
  await folder.restore(id);
  expect(folder.list().damage).toBeNull();
  folder.removeBackup(id);
  expect(readdirSync(join(dataDir, "backups"))).toEqual([expect.stringMatching(/restore\.db$/)]);
});

test("a restore and a saved file wait for a virus scanner to let go", async () => {
  const dataDir = tempFolder();
  firstVersionIn(dataDir);
  const folder = await opened(dataDir);
  claimPlatform("win32");
  scanner.holdsFor = 2;
  await folder.restore(required(folder.list().backups[0]).id);
  expect(folder.list().backups.map(({ reason }) => reason)).toEqual(["restore", "update"]);
  scanner.holdsFor = 2;
  await replaceFile(join(dataDir, "plan.json"), Buffer.from("{}"));
  expect(readFileSync(join(dataDir, "plan.json"), "utf8")).toBe("{}");
});

test("a file that stays held is reported in the end", () => {
  claimPlatform("win32");
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  onTestFinished(() => wait.mockRestore());
  scanner.holdsFor = Infinity;
  expect(() => outwaitSync(() => scanner.check())).toThrow("held");
});

test("elsewhere a refusal is final", async () => {
  const file = join(tempFolder(), "plan.json");
  claimPlatform("linux");
  scanner.holdsFor = 1;
  await expect(replaceFile(file, Buffer.from("{}"))).rejects.toThrow("no right to use it");
  expect(existsSync(file)).toBe(false);
});
