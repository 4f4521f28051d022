import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

// Faults that would show only where Electron runs.

test("the packages name the licence's holder as their maker", () => {
  expect(readFileSync("LICENSE", "utf8")).toMatch(
    new RegExp(`Copyright \\(c\\) \\d+ ${manifest.author.name}\n`),
  );
});

test("no spec asks the page for the clipboard, which the window forbids", () => {
  const asking = globSync("e2e/**/*.ts").filter((file) =>
    readFileSync(file, "utf8").includes("navigator.clipboard"),
  );
  expect(asking.map((file) => basename(file))).toEqual(["clipboard.ts"]);
});
