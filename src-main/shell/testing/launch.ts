import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { electronHost } from "#renderer/transport/electron-host.ts";
import type { AppEvent } from "#shared/api/api.ts";
import { required } from "#shared/collections.ts";
import { builtPage, echoService, folderWith } from "#main/browser/testing/host-parts.ts";
import { createBridge } from "../bridge.ts";
import { type ShellOptions, startShell } from "../shell.ts";
import { createStandIn } from "./stand-in.ts";

/** The shell, the preload's bridge and the page's transport, joined by the stand-in. */
export function prepare(options: Partial<ShellOptions> = {}) {
  const documents = folderWith();
  const userData = folderWith();
  const standIn = createStandIn({ userData, documents });
  const echo = echoService();
  const window = () => required(standIn.windows.at(-1));

  const start = () =>
    startShell(standIn.electron, {
      dataDir: path.join(userData, "data"),
      files: [],
      isMac: false,
      pageDir: builtPage(),
      preloadFile: "preload.cjs",
      openService: () => echo.service,
      ...options,
    });

  function loadPage() {
    const heard: AppEvent[] = [];
    const bridge = createBridge(standIn.ipcRenderer);
    const host = electronHost(bridge);
    host.subscribe((event) => heard.push(event));
    window().webContents.emit("did-finish-load");
    return { host, bridge, heard };
  }

  return { ...standIn, ...echo, documents, window, start, loadPage };
}

export async function run(shell: ReturnType<typeof prepare>): Promise<void> {
  const started = shell.start();
  await setImmediate();
  shell.becomeReady();
  await started;
}

export async function launch(options: Partial<ShellOptions> = {}) {
  const shell = prepare(options);
  await run(shell);
  return { ...shell, ...shell.loadPage() };
}
