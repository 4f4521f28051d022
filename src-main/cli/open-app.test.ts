import { chmodSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { folderWith } from "../browser/testing/host-parts.ts";
import * as electron from "./electron-binary.ts";
import { openApp } from "./open-app.ts";
import { serve } from "./serve.ts";

vi.mock("./serve.ts", () => ({ serve: vi.fn() }));
vi.mock("./stop-signal.ts", () => ({ stopSignal: () => new Promise(() => undefined) }));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.clearAllMocks();
  vi.unstubAllEnvs();
});

/** Opens the app with a shell script, or nothing, in the place of Electron's binary. */
async function open(script: string | null, display = ":0") {
  const folder = folderWith({ "path.txt": "electron" });
  const binary = script && path.join(folderWith({ electron: `#!/bin/sh\n${script}` }), "electron");
  if (binary) chmodSync(binary, 0o755);
  const found = binary ?? electron.findElectronBinary(folder);
  vi.spyOn(electron, "findElectronBinary").mockReturnValue(found);
  vi.stubEnv("DISPLAY", display).stubEnv("WAYLAND_DISPLAY", "");
  // However busy the machine, the script then ends "at once".
  vi.useFakeTimers({ toFake: ["Date"] });
  const said = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const status = await openApp({ dataDir: "/data" });
  return { status, binary, said: said.mock.calls.join("\n") };
}

describe.runIf(process.platform === "linux")("opening the app", () => {
  test("starts Electron as an app, on the data folder", async () => {
    vi.stubEnv("ELECTRON_RUN_AS_NODE", "1");
    const { status, binary } = await open(`echo "$2 [$ELECTRON_RUN_AS_NODE]" > "$0.log"`);
    expect(status).toBe(0);
    expect(readFileSync(`${binary}.log`, "utf8")).toBe("--data-dir=/data []\n");
    expect(serve).not.toHaveBeenCalled();
  });

  test("ends with an app that has refused its data folder", async () => {
    expect(await open("exit 2")).toMatchObject({ status: 2, said: "" });
    expect(serve).not.toHaveBeenCalled();
  });

  test.each([
    ["exit 0", "", /there is no display/],
    [null, ":0", /binary has not been downloaded/],
    ["exit 127", ":0", /ended at once, with status 127/],
    ["kill -KILL $$", ":0", /ended at once, with SIGKILL/],
  ])("with %j on the display %j, says why and serves the page", async (script, display, why) => {
    expect((await open(script, display)).said).toMatch(why);
    expect(serve).toHaveBeenCalledWith({ dataDir: "/data", open: true });
  });
});
