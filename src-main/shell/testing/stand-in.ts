import { EventEmitter } from "node:events";
import type * as Real from "electron";
import { vi } from "vitest";
import type { Electron } from "../electron.ts";

// Each part is checked against Electron's own types. Only the events are plain emitters.

function beforeReady(isReady: boolean, what: string): void {
  if (isReady) throw new Error(`${what} must be called before the app is ready.`);
}

function afterReady(isReady: boolean, what: string): void {
  if (!isReady) throw new Error(`${what} cannot be used before the app is ready.`);
}

function emitter<T extends object>(members: T) {
  return Object.assign(new EventEmitter(), members);
}

function createWindow(options: Real.BrowserWindowConstructorOptions, toPage: EventEmitter) {
  const webContents = emitter({
    send: (channel: string, message: unknown) =>
      void toPage.emit(channel, {}, structuredClone(message)),
    setWindowOpenHandler: vi.fn<Real.WebContents["setWindowOpenHandler"]>(),
    printToPDF: vi.fn<Real.WebContents["printToPDF"]>(async () => Buffer.from("%PDF")),
    reload: vi.fn(),
  } satisfies Partial<Real.WebContents>);
  const members = {
    loadURL: vi.fn<Real.BrowserWindow["loadURL"]>(async () => undefined),
    isMinimized: vi.fn(() => false),
    isDestroyed: () => false,
    restore: vi.fn(),
    focus: vi.fn(),
    close: vi.fn(),
  } satisfies Partial<Real.BrowserWindow>;
  return emitter({ ...members, webContents, options });
}

/** Electron as the shell sees it: it keeps the rules about `ready`, and clones what crosses IPC. */
export function createStandIn(paths: { userData: string; documents: string }) {
  let isReady = false;
  const ready = Promise.withResolvers<undefined>();
  const windows: ReturnType<typeof createWindow>[] = [];
  const menus: Real.MenuItemConstructorOptions[][] = [];
  const handlers = new Map<string, Parameters<Real.IpcMain["handle"]>[1]>();
  const toPage = new EventEmitter();
  const sender: { frame: { url: string } | null } = { frame: { url: "app://counteroffer/" } };

  const app = emitter({
    name: "Counteroffer",
    getVersion: () => "1.0.0",
    getLocaleCountryCode: vi.fn(() => "BE"),
    getPath: vi.fn((name: string) => (name === "userData" ? paths.userData : paths.documents)),
    setPath: vi.fn<Real.App["setPath"]>(() => beforeReady(isReady, "setPath")),
    requestSingleInstanceLock: vi.fn<Real.App["requestSingleInstanceLock"]>(() => true),
    setAboutPanelOptions: vi.fn(),
    whenReady: () => ready.promise,
    quit: vi.fn(),
    exit: vi.fn<Real.App["exit"]>(),
  } satisfies Partial<Real.App>);

  const protocol = {
    registerSchemesAsPrivileged: vi.fn(() => beforeReady(isReady, "registerSchemesAsPrivileged")),
    handle: vi.fn<Real.Protocol["handle"]>(() => afterReady(isReady, "protocol.handle")),
  } satisfies Partial<Real.Protocol>;

  const dialog = {
    showOpenDialog: vi.fn<Real.Dialog["showOpenDialog"]>(),
    showSaveDialog: vi.fn<Real.Dialog["showSaveDialog"]>(),
    showMessageBox: vi.fn<Real.Dialog["showMessageBox"]>(async () => {
      afterReady(isReady, "showMessageBox");
      return { response: 0, checkboxChecked: false };
    }),
    showErrorBox: vi.fn<Real.Dialog["showErrorBox"]>(() =>
      afterReady(isReady, "On Linux, showErrorBox"),
    ),
  } satisfies Partial<Record<keyof Real.Dialog, unknown>>;

  const session = {
    setPermissionRequestHandler: vi.fn<Real.Session["setPermissionRequestHandler"]>(),
    setPermissionCheckHandler: vi.fn<Real.Session["setPermissionCheckHandler"]>(),
    setSpellCheckerLanguages: vi.fn<Real.Session["setSpellCheckerLanguages"]>(),
  } satisfies Partial<Real.Session>;

  const workAreaSize: Real.Display["workAreaSize"] = { width: 1920, height: 1040 };
  const screen = {
    getPrimaryDisplay() {
      afterReady(isReady, "screen");
      return { workAreaSize };
    },
  } satisfies Partial<Record<keyof Real.Screen, unknown>>;

  function BrowserWindow(options: Real.BrowserWindowConstructorOptions) {
    afterReady(isReady, "BrowserWindow");
    const window = createWindow(options, toPage);
    windows.push(window);
    return window;
  }
  BrowserWindow.fromWebContents = (contents: unknown) =>
    windows.find(({ webContents }) => webContents === contents) ?? null;

  const electron = {
    app,
    BrowserWindow,
    dialog,
    protocol,
    screen,
    ipcMain: {
      handle: (channel, handler) => void handlers.set(channel, handler),
    } satisfies Partial<Real.IpcMain>,
    Menu: {
      buildFromTemplate(template: Real.MenuItemConstructorOptions[]) {
        menus.push(template);
        return { popup: vi.fn() } satisfies Partial<Real.Menu>;
      },
      setApplicationMenu: vi.fn(),
    } satisfies Partial<Record<keyof typeof Real.Menu, unknown>>,
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Real.NativeTheme>,
  } satisfies Record<keyof Electron, unknown>;

  const ipcRenderer = Object.assign(toPage, {
    async invoke(channel: string, argument: unknown) {
      const event = { sender: windows.at(-1)?.webContents, senderFrame: sender.frame };
      const handler = handlers.get(channel);
      if (!handler) throw new Error(`No handler registered for '${channel}'`);
      return structuredClone(await handler(event as never, structuredClone(argument)));
    },
  });

  return {
    electron: electron as unknown as Electron,
    ipcRenderer: ipcRenderer as unknown as Real.IpcRenderer,
    app,
    dialog,
    protocol,
    session,
    sender,
    windows,
    menus,
    workAreaSize,
    becomeReady() {
      isReady = true;
      app.emit("session-created", session);
      ready.resolve(undefined);
    },
  };
}
