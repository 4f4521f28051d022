import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vitest/config";

/** Tests of the page's state, which need its effects to run. */
const RUNES = "src-renderer/**/*.svelte.test.ts";

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["src-*/**/*.test.ts", "scripts/*.test.ts"],
          exclude: [RUNES],
        },
      },
      {
        extends: true,
        resolve: { conditions: ["browser"] },
        test: {
          name: "runes",
          include: [RUNES],
          environment: "./src-renderer/state/query/testing/runes-environment.ts",
        },
      },
    ],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    // The engine throws on a fault that it would otherwise work around.
    env: { COUNTEROFFER_STRICT: "1" },
    // Generous, because no test measures speed and the solver shares the machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
