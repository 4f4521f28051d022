import { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, protocol, screen } from "electron";
import { PAGE_DIR, PRELOAD_FILE, WORKER_FILE } from "../browser/built-files.ts";
import { createService } from "../service/service.ts";
import { readLaunchArguments } from "./launch-arguments.ts";
import { startShell } from "./shell.ts";

// Not awaited: Electron is never ready while the main module waits at its top level.
void startShell(
  { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, protocol, screen },
  {
    ...readLaunchArguments(process),
    isMac: process.platform === "darwin",
    pageDir: PAGE_DIR,
    preloadFile: PRELOAD_FILE,
    openService: (dataDir) => createService({ dataDir, workerFile: WORKER_FILE }),
  },
);
