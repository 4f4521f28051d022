import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { resolveDataDir } from "./data-dir.ts";

test.each([
  ["linux", {}, "/home/.config"],
  ["linux", { XDG_CONFIG_HOME: "/config" }, "/config"],
  ["linux", { XDG_CONFIG_HOME: "relative" }, "/home/.config"],
  ["darwin", {}, "/home/Library/Application Support"],
  ["win32", { APPDATA: "/roaming" }, "/roaming"],
] as const)("on %s with %j, data is under %s", (platform, env, base) => {
  const folder = resolveDataDir(undefined, { platform, env, home: "/home" });
  expect(folder).toBe(join(base, "Counteroffer", "data"));
});

test("the variable moves the folder, and the flag overrules it", () => {
  const system = { platform: "linux", env: { COUNTEROFFER_DATA_DIR: "env" }, home: "/" } as const;
  expect(resolveDataDir(undefined, system)).toBe(resolve("env"));
  expect(resolveDataDir("flag", system)).toBe(resolve("flag"));
});
