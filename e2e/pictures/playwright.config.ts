import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: ".",
  testMatch: "pictures.ts",
  use: { ...base.use, colorScheme: "light" },
  projects: base.projects?.filter(({ name }) => name === "browser"),
});
