import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ["src-*/**/*.test.ts", "scripts/*.test.ts"],
    // The engine throws on a fault that it would otherwise work around.
    env: { COUNTEROFFER_STRICT: "1" },
    // Generous, because no test measures speed and the solver shares the machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
