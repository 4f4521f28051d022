import { defineConfig } from "@playwright/test";
import type { HostOption } from "./e2e/support/fixtures.ts";
import { findChromium } from "./scripts/chromium.ts";

// Each test's app inherits this, and then fails where it would recover from a false bound.
process.env.COUNTEROFFER_STRICT = "1";

export default defineConfig<HostOption>({
  testDir: "e2e",
  forbidOnly: Boolean(process.env.CI),
  // Each test runs a browser and the real solver, so more workers would only wait for one another.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    // Without a screen the GPU is emulated, which takes time from the solver.
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu"] },
  },
  projects: [
    { name: "browser", use: { host: "browser" } },
    // Windows share one screen and one clipboard.
    { name: "electron", use: { host: "electron" }, workers: 1 },
  ],
});
