import path from "node:path";
import { z } from "zod";
import { messageOf } from "#shared/api/wire.ts";
import type { Service } from "../service/service.ts";
import { makePrivateFolder } from "../store/disk.ts";
import { explained } from "../store/storage-error.ts";
import type { Electron } from "./electron.ts";
import { answerPage } from "./ipc.ts";
import type { LaunchArguments } from "./launch-arguments.ts";
import { applicationMenu } from "./menu.ts";
import { openFiles } from "./open-files.ts";
import { registerPageScheme, restrictSession, servePage } from "./page-scheme.ts";
import { MainWindow } from "./window.ts";

export interface ShellOptions extends LaunchArguments {
  isMac: boolean;
  pageDir: string;
  preloadFile: string;
  openService(dataDir: string): Service;
}

type Open = (files: string[]) => Promise<void>;

const HANDED_OVER = z.object({ files: z.array(z.string()) }).catch({ files: [] });

/** The single-instance lock lives with Electron's own files, so they follow a moved data folder. */
function moveUserData({ app }: Electron, dataDir: string): void {
  if (path.dirname(dataDir) === app.getPath("userData")) return;
  const folder = path.join(dataDir, "window");
  try {
    makePrivateFolder(folder);
  } catch (error) {
    throw explained(`Cannot open ${dataDir}.`, error);
  }
  app.setPath("userData", folder);
}

function assemble(electron: Electron, options: ShellOptions): Open {
  const { app, Menu } = electron;
  const service = options.openService(options.dataDir);
  const window = new MainWindow(electron, options.preloadFile);
  servePage(electron, options.pageDir);
  answerPage(electron, service);
  service.subscribe((event) => window.send(event));

  const menu = applicationMenu(options.isMac, (command) => {
    window.show();
    window.send({ type: "menu", command });
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });

  app.on("activate", () => window.show());
  app.on("window-all-closed", () => {
    // The app stays open on macOS, where a solve with no time limit would run on unseen.
    if (options.isMac) service.cancelAll();
    else app.quit();
  });
  // Every edit is committed already; this stops the solver's threads and closes the database.
  app.once("will-quit", (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit(0));
  });
  return (files) => openFiles(electron, service, window, files);
}

/** All that must precede Electron's `ready` happens before the first `await`. */
export async function startShell(electron: Electron, options: ShellOptions): Promise<void> {
  const { app, dialog } = electron;
  try {
    moveUserData(electron, options.dataDir);
    if (!app.requestSingleInstanceLock({ files: options.files })) return app.quit();
    registerPageScheme(electron);
    app.on("session-created", restrictSession);

    const assembled = app.whenReady().then(() => assemble(electron, options));
    // A failed start is reported once, below.
    const openWhenReady = (files: string[]): void =>
      void assembled.then((open) => open(files)).catch(() => undefined);
    app.on("open-file", (event, file) => {
      event.preventDefault();
      openWhenReady([file]);
    });
    app.on("second-instance", (_event, _argv, _folder, data) =>
      openWhenReady(HANDED_OVER.parse(data).files),
    );
    const open = await assembled;
    await open(options.files);
  } catch (error) {
    // Any sooner, Linux would show nothing.
    await app.whenReady();
    dialog.showErrorBox("Counteroffer cannot start", messageOf(error));
    app.exit(2);
  }
}
