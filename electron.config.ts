import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "electron-vite";
import { sourceDigest } from "./src-main/engine/source-digest.ts";

export default defineConfig({
  main: {
    define: { BUILT_ENGINE_VERSION: sourceDigest(import.meta.dirname) },
    build: {
      rolldownOptions: {
        input: {
          cli: "src-main/cli/main.ts",
          shell: "src-main/shell/main.ts",
          worker: "src-main/jobs/worker.ts",
        },
        // One flat folder, so that every module is as far from the package root as any other.
        output: { chunkFileNames: "[name]-[hash].js" },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: { input: "src-main/shell/preload.ts", output: { format: "cjs" } },
    },
  },
  renderer: {
    root: "src-renderer",
    plugins: [svelte({ configFile: false })],
    build: {
      outDir: "out/renderer",
      minify: true,
      // The content security policy refuses fonts that are inlined as data.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      reportCompressedSize: false,
      rolldownOptions: { input: "src-renderer/index.html", checks: { bundlerTimings: false } },
    },
  },
});
