import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runDownload } from "./download.ts";

function script(source: string) {
  const folder = mkdtempSync(path.join(tmpdir(), "counteroffer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(path.join(folder, "install.cjs"), source);
  return path.join(folder, "install.cjs");
}

test("gives up on a download that never begins", async () => {
  expect(await runDownload(script("setInterval(() => {}, 1000)"), 100)).toBe(
    "the server did not answer",
  );
});

test("waits for a download that has begun", async () => {
  const slow = script(`
    require("fs").writeFileSync(require("os").tmpdir() + "/part.zip", "PK");
    setTimeout(() => {}, 3500);
  `);
  expect(await runDownload(slow, 3000)).toBeNull();
});

test("reports a failure without its stack trace", async () => {
  const failing = script(`console.error(new Error("fetch failed").stack); process.exit(1);`);
  expect(await runDownload(failing, 60_000)).toBe("Error: fetch failed");
});
