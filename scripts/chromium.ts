import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

/** Where `ensure-browser.ts` puts the Chromium that it takes from npm. */
export const NPM_CHROMIUM = fileURLToPath(
  new URL("../node_modules/.cache/chromium/start", import.meta.url),
);

const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/usr/bin/google-chrome",
  "/usr/bin/chromium-browser",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** On Linux a browser can be there and lack its libraries, or be a stub that asks for a snap. */
function starts(file: string): boolean {
  if (process.platform !== "linux") return existsSync(file);
  return spawnSync(file, ["--version"], { timeout: 30_000 }).status === 0;
}

/** The browser for the end-to-end tests: the one named, else the first that starts. */
export function findChromium(): string | undefined {
  return (
    process.env.COUNTEROFFER_CHROMIUM ||
    [chromium.executablePath(), ...USUAL_PLACES, NPM_CHROMIUM].find(starts)
  );
}
