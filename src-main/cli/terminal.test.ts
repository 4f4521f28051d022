import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { required } from "#shared/collections.ts";

/** A command that prints once its input has ended, and then has more to do. */
const COMMAND = `
  import { text } from "node:stream/consumers";
  import { setImmediate } from "node:timers/promises";
  import { print, printMessage, watchOutput } from "${new URL("./terminal.ts", import.meta.url)}";
  watchOutput();
  await text(process.stdin);
  print("Plan");
  await setImmediate();
  printMessage("Saved.");
  process.exitCode = 1;
`;

async function runInto(output: "pipe" | number) {
  const args = ["--no-warnings", "--input-type=module", "--eval", COMMAND];
  const child = spawn(process.execPath, args, { stdio: ["pipe", output, "pipe"] });
  if (child.stdout) await once(child.stdout.destroy(), "close");
  child.stdin?.end();
  const [said, [status]] = await Promise.all([text(required(child.stderr)), once(child, "exit")]);
  return { said, status };
}

test("a reader that leaves early changes neither the work nor the exit status", async () => {
  expect(await runInto("pipe")).toEqual({ said: "Saved.\n", status: 1 });
});

test.runIf(existsSync("/dev/full"))("output lost to a full disk fails the command", async () => {
  const full = openSync("/dev/full", "w");
  onTestFinished(() => closeSync(full));
  const said = expect.stringMatching(/output could not be written.*no space/);
  expect(await runInto(full)).toEqual({ said, status: 2 });
});
