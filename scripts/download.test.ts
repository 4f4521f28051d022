import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually, folderWith } from "#main/browser/testing/host-parts.ts";
import { runDownload } from "./download.ts";

const script = (source: string) => path.join(folderWith({ "install.cjs": source }), "install.cjs");

test("gives up on a download that never begins", async () => {
  expect(await runDownload(script("setInterval(() => {}, 1000)"), 100)).toBe(
    "the server did not answer",
  );
});

test("waits for a download that has begun", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const slow = script(`
    const fs = require("fs");
    fs.writeFileSync(require("os").tmpdir() + "/part.zip", "PK");
    fs.writeFileSync(__filename + ".begun", "");
    setInterval(() => fs.existsSync(__filename + ".end") && process.exit(), 10);
  `);
  const download = runDownload(slow, 600_000);
  await eventually(() => expect(existsSync(`${slow}.begun`)).toBe(true));
  vi.advanceTimersByTime(700_000);
  writeFileSync(`${slow}.end`, "");
  expect(await download).toBeNull();
});

test("reports a failure without its stack trace", async () => {
  const failing = script(`console.error(new Error("fetch failed").stack); process.exit(1);`);
  expect(await runDownload(failing, 60_000)).toBe("Error: fetch failed");
});
