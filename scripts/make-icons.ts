// Draws the desktop packages' icons from the page's. electron-builder makes the other sizes.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "./chromium.ts";

const SIZE = 1024;
/** macOS expects an icon to leave room round itself. */
const MARGINS = { "build/icon.png": 0, "build/icon-mac.png": 100 };

const svg = readFileSync("src-renderer/icon.svg", "utf8");
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
for (const [path, margin] of Object.entries(MARGINS)) {
  await page.setContent(`<body style="margin: ${margin}px">${svg}</body>`);
  await page.screenshot({ path, omitBackground: true });
}
await browser.close();
