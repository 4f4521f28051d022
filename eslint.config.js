import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import svelte from "eslint-plugin-svelte";
import typescript from "typescript-eslint";

// A room may import only from the floors below its own.
const FLOORS = [
  ["engine"],
  ["analysis"],
  ["jobs", "store", "files"],
  ["service"],
  ["shell", "browser", "cli"],
];
const SOLE_IMPORTERS = { electron: "shell", "better-sqlite3": "store", highs: "engine" };
const TESTS = ["**/*.test.ts", "**/testing/**"];

function forbid(files, group) {
  const message = "See the import order in docs/maintainers/architecture.md.";
  return {
    files,
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  };
}

// A pattern is written as in .gitignore, where a bare # starts a comment.
const roomPatterns = (name) => [`**/../${name}/**`, `\\#main/${name}/**`];
const MAIN = ["**/src-main/**", "\\#main/**"];
const RENDERER = ["**/src-renderer/**", "\\#renderer/**"];

const packagesNotFor = (room) =>
  Object.keys(SOLE_IMPORTERS)
    .filter((name) => SOLE_IMPORTERS[name] !== room)
    .map((name) => `/${name}`);

const roomRules = FLOORS.flatMap((rooms, floor) =>
  rooms.map((room) =>
    forbid(
      [`src-main/${room}/**`],
      [
        ...FLOORS.slice(floor + 1).flatMap((above) => above.flatMap(roomPatterns)),
        ...packagesNotFor(room),
        ...RENDERER,
      ],
    ),
  ),
);

export default defineConfig(
  { ignores: ["out", "dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    rules: {
      // The type checker knows each host's globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src-*/**/*.ts", "bench/**/*.ts"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  roomRules,
  forbid(["src-shared/**"], ["node:*", ...MAIN, ...RENDERER, ...packagesNotFor()]),
  forbid(["src-renderer/**"], ["node:*", ...MAIN, ...packagesNotFor()]),
);
