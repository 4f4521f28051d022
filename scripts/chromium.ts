import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";

const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/usr/bin/google-chrome",
  "/usr/bin/chromium-browser",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The browser for the end-to-end tests: the one named, else Playwright's own, else the system's. */
export function findChromium(): string | undefined {
  return (
    process.env.COUNTEROFFER_CHROMIUM ??
    [chromium.executablePath(), ...USUAL_PLACES].find((file) => existsSync(file))
  );
}
