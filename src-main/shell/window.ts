import type { BrowserWindow } from "electron";
import type { AppEvent } from "#shared/api/api.ts";
import { CHANNELS } from "./channels.ts";
import type { Electron } from "./electron.ts";
import { textMenu } from "./menu.ts";
import { PAGE_URL } from "./page-scheme.ts";

/** Chromium's code for a load that was given up, as when the window closes meanwhile. */
const LOAD_ABORTED = -3;

/** The app's one window. On macOS it can be closed and opened again while the app runs. */
export class MainWindow {
  readonly #electron: Electron;
  readonly #preloadFile: string;
  #window: BrowserWindow | null = null;
  /** Events for a page that is still loading; `null` once it listens. */
  #held: AppEvent[] | null = [];

  constructor(electron: Electron, preloadFile: string) {
    this.#electron = electron;
    this.#preloadFile = preloadFile;
  }

  /** Brings the window to the front, opening it if need be. */
  show(): BrowserWindow {
    if (!this.#window) return (this.#window = this.#create());
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.focus();
    return this.#window;
  }

  send(event: AppEvent): void {
    if (!this.#window) return;
    if (this.#held) this.#held.push(event);
    else this.#window.webContents.send(CHANNELS.event, event);
  }

  #create(): BrowserWindow {
    const { BrowserWindow, Menu, nativeTheme, screen } = this.#electron;
    // A full-HD laptop at 150% has room for only 1280 by 672.
    const room = screen.getPrimaryDisplay().workAreaSize;
    const window = new BrowserWindow({
      // Under this name Electron remembers the bounds, and whether the window was maximised.
      name: "main",
      windowStatePersistence: true,
      title: "Counteroffer",
      width: Math.min(1280, room.width),
      height: Math.min(840, room.height),
      minWidth: Math.min(1024, room.width),
      minHeight: Math.min(700, room.height),
      // The page's own background, so that the window does not flash before it is drawn.
      backgroundColor: nativeTheme.shouldUseDarkColors ? "#111418" : "#f5f6f8",
      webPreferences: {
        preload: this.#preloadFile,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    const page = window.webContents;
    page.setWindowOpenHandler(() => ({ action: "deny" }));
    page.on("will-frame-navigate", (event) => {
      // Reloading counts as navigating, and is the only navigation allowed.
      if (!event.isMainFrame || event.url !== PAGE_URL) event.preventDefault();
    });
    page.on("context-menu", (_event, { isEditable, selectionText }) => {
      if (isEditable || selectionText)
        Menu.buildFromTemplate(textMenu(isEditable)).popup({ window });
    });
    page.on("did-finish-load", () => {
      const held = this.#held ?? [];
      this.#held = null;
      for (const event of held) this.send(event);
    });
    page.on("render-process-gone", (_event, { reason }) => {
      if (reason !== "clean-exit") void this.#recover(window, "The window stopped working.");
    });
    window.on("closed", () => {
      this.#window = null;
      this.#held = [];
    });
    page.on("did-fail-load", (_event, code, description, _url, isMainFrame) => {
      if (isMainFrame && code !== LOAD_ABORTED)
        void this.#recover(window, `The window could not load (${description}).`);
    });
    // A failure is answered above, also after a reload.
    window.loadURL(PAGE_URL).catch(() => undefined);
    return window;
  }

  async #recover(window: BrowserWindow, message: string): Promise<void> {
    this.#held = [];
    const { response } = await this.#electron.dialog.showMessageBox(window, {
      type: "error",
      message,
      detail: "Your work until now is saved.",
      buttons: ["Reload", "Close"],
    });
    if (window.isDestroyed()) return;
    if (response === 0) window.webContents.reload();
    else window.close();
  }
}
