import type { Environment } from "vitest/runtime";

/** Node, with Svelte compiled as for a page. Compiled as for a server, effects never run. */
export default {
  name: "runes",
  viteEnvironment: "client",
  setup: () => ({ teardown: () => undefined }),
} satisfies Environment;
