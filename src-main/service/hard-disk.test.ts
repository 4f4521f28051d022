import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { packagePath } from "../store/package-root.ts";
import { tempFolder } from "../store/testing/temp-folder.ts";

const CHILD = fileURLToPath(new URL("./testing/hard-disk.ts", import.meta.url));

/** Arguments of `unshare` that run a command with a disk of 4 MB, which nothing else can see. */
function onTinyDisk(folder: string, ...command: string[]): string[] {
  const script = 'mount -t tmpfs -o size=4m tmpfs "$0" && exec "$@"';
  return ["--map-root-user", "--mount", "sh", "-c", script, folder, ...command];
}

const toldBy = (command: string, args: string[]) =>
  JSON.parse(execFileSync(command, args, { encoding: "utf8" }));

test("a full disk refuses edits, restores and a start, and damages nothing", ({ skip }) => {
  const folder = tempFolder();
  skip(spawnSync("unshare", onTinyDisk(folder, "true")).status !== 0, "No disk can be mounted.");
  const full = expect.stringMatching(/The disk is full\. Free some space/);
  expect(toldBy("unshare", onTinyDisk(folder, process.execPath, CHILD, "full", folder))).toEqual({
    edit: full,
    restore: full,
    editWithSpace: "done",
    start: full,
    cases: ["Before", "After"],
  });
});

/** The child's file in a copy of the project that only its owner can enter, like one in a home. */
function childInPrivateClone(): string {
  const clone = tempFolder();
  for (const part of ["package.json", "src-main", "src-shared", "migrations", "examples"])
    cpSync(packagePath(part), join(clone, part), { recursive: true });
  symlinkSync(packagePath("node_modules"), join(clone, "node_modules"));
  return join(clone, relative(packagePath(), CHILD));
}

test.skipIf(process.platform === "win32")("a read-only folder is named, and left whole", () => {
  expect(toldBy(process.execPath, [childInPrivateClone(), "read-only", tempFolder()])).toEqual({
    start: expect.stringMatching(/Cannot open .*data.* The data folder cannot be written/),
    cases: ["Before"],
  });
});
