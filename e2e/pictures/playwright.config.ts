import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: ".",
  testMatch: "pictures.ts",
  // A picture waits for every analysis on its screen to end.
  timeout: 600_000,
  expect: { timeout: 150_000 },
  use: { ...base.use, colorScheme: "light" },
  projects: base.projects?.filter(({ name }) => name === "browser"),
});
