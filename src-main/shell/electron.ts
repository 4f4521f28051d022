import type * as Everything from "electron";

/** What the shell uses of Electron. It is passed in, so that tests can pass a stand-in. */
export type Electron = Pick<
  typeof Everything,
  "app" | "BrowserWindow" | "dialog" | "ipcMain" | "Menu" | "nativeTheme" | "protocol" | "screen"
>;
