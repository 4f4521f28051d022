import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import path from "node:path";
import manifest from "../package.json" with { type: "json" };
import { expect, runCli, test } from "./support/fixtures.ts";
import { LAUNCHER, ROOT } from "./support/session.ts";

test.skip(({ host }) => host !== "browser", "The command line is the same beside either host.");

test("every command's help has examples that run", () => {
  test.slow();
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  cpSync(path.join(ROOT, "examples"), path.join(cwd, "examples"), { recursive: true });
  const listed = runCli("--help").stdout.split(/^(?:Commands|Examples):$/m)[1] ?? "";
  const commands = (listed.match(/(?<=^ {2})\w+/gm) ?? []).filter((name) => name !== "help");
  expect(commands).toContain("solve");

  for (const command of commands) {
    const examples = runCli(command, "--help").stdout.match(/(?<=^ {2}counteroffer )[^>\n]+/gm);
    expect(examples, command).not.toBeNull();
    // It never ends, and has a spec of its own.
    if (command === "serve") continue;
    for (const example of examples ?? []) {
      const args = [LAUNCHER, ...example.trim().split(" ")];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
      expect(status, `${example}\n${stderr}`).toBe(0);
    }
  }
});

test("--version is the package's", () => {
  expect(runCli("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test("a mistyped or missing command gets a suggestion", () => {
  for (const [args, hint] of [
    [["slove", "case.json", "--json"], 'Did you mean "solve"?'],
    [["levrage"], 'Did you mean "leverage"?'],
    [[path.join(ROOT, "examples/coatings.json")], "put solve before it"],
  ] as const)
    expect(runCli(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
});
