import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { MenuItemConstructorOptions as Item } from "electron";
import { describe, expect, test, vi } from "vitest";
import { required } from "#shared/collections.ts";
import { eventually, folderWith } from "../browser/testing/host-parts.ts";
import { readLaunchArguments } from "./launch-arguments.ts";
import { launch, prepare, run } from "./testing/launch.ts";

const cancellable = (fields = {}) => ({ preventDefault: vi.fn(), ...fields });
const caseFile = (name: string) => path.join(folderWith({ [name]: "{}" }), name);
const opened = (name: string) => ({ type: "workspace", acted: { file: { name } } });

describe("starting", () => {
  test("opens one sandboxed window on the app's own scheme", async () => {
    const { app, windows, window, dialog } = await launch();
    app.emit("activate");
    expect(dialog.showErrorBox).not.toHaveBeenCalled();
    expect(windows).toHaveLength(1);
    expect(window().loadURL).toHaveBeenCalledWith("app://counteroffer/");
    expect(window().options).toMatchObject({
      name: "main",
      windowStatePersistence: true,
      webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false },
    });
  });

  test("a second instance hands over its files and opens nothing", async () => {
    const openService = vi.fn();
    const shell = prepare({ files: ["/cases/a.json"], openService });
    shell.app.requestSingleInstanceLock.mockReturnValue(false);
    shell.becomeReady();
    await shell.start();
    expect(shell.app.requestSingleInstanceLock).toHaveBeenCalledWith({ files: ["/cases/a.json"] });
    expect(shell.app.quit).toHaveBeenCalled();
    expect(openService).not.toHaveBeenCalled();
    expect(shell.windows).toEqual([]);
  });

  test("a moved data folder takes Electron's files, and so the lock, along", async () => {
    const dataDir = path.join(folderWith(), "elsewhere");
    const { app } = await launch({ dataDir });
    expect(app.setPath).toHaveBeenCalledWith("userData", path.join(dataDir, "window"));
    expect(app.setPath).toHaveBeenCalledBefore(app.requestSingleInstanceLock);
    expect(existsSync(path.join(dataDir, "window"))).toBe(true);
    expect((await launch()).app.setPath).not.toHaveBeenCalled();
  });

  test("a database that cannot be opened is reported", async () => {
    const shell = prepare({
      openService() {
        throw new Error("The database is from a newer version.");
      },
    });
    await run(shell);
    expect(shell.dialog.showErrorBox.mock.calls).toEqual([
      ["Counteroffer cannot start", "The database is from a newer version."],
    ]);
    expect(shell.app.exit).toHaveBeenCalledWith(2);
  });

  test("a data folder that cannot be made is named, once a dialog can show", async () => {
    const dataDir = caseFile("taken");
    const shell = prepare({ dataDir });
    await run(shell);
    expect(shell.dialog.showErrorBox.mock.lastCall?.[1]).toBe(
      `Cannot open ${dataDir}. A file is in the place of the data folder.`,
    );
    expect(shell.app.exit).toHaveBeenCalledWith(2);
  });

  test("needs no Documents folder", async () => {
    const shell = prepare();
    const userData = shell.app.getPath("userData");
    shell.app.getPath.mockImplementation((name) => {
      if (name === "userData") return userData;
      throw new Error(`Failed to get '${name}' path`);
    });
    await run(shell);
    expect(shell.windows).toHaveLength(1);
  });

  test("the window fits a small screen", async () => {
    const shell = prepare();
    Object.assign(shell.workAreaSize, { width: 1280, height: 672 });
    await run(shell);
    expect(shell.window().options).toMatchObject({ height: 672, minHeight: 672, minWidth: 1024 });
  });

  test("a page that fails to load says so, unless the load was given up", async () => {
    const { window, dialog } = await launch();
    window().webContents.emit("did-fail-load", {}, -3, "ERR_ABORTED", "", true);
    window().webContents.emit("did-fail-load", {}, -2, "ERR_FAILED", "", true);
    expect(dialog.showMessageBox.mock.calls.map((given) => given.at(-1))).toMatchObject([
      { message: "The window could not load (ERR_FAILED)." },
    ]);
  });

  test("reads the command line, packaged or not", () => {
    const [a, b] = [path.resolve("a.json"), path.resolve("b c.json")];
    const rest = ["--no-sandbox", "a.json", "--data-dir", "mine", pathToFileURL(b).href];
    const expected = { dataDir: path.resolve("mine"), files: [a, b] };
    expect(readLaunchArguments({ argv: ["app", ...rest] })).toEqual(expected);
    const unpackaged = { argv: ["electron", "--inspect=0", ".", ...rest], defaultApp: true };
    expect(readLaunchArguments(unpackaged)).toEqual(expected);
  });
});

describe("files from the desktop", () => {
  test("wait for the app and then for the page", async () => {
    const shell = prepare({ files: [caseFile("a.json")] });
    const started = shell.start();
    const event = cancellable();
    shell.app.emit("open-file", event, caseFile("b.json"));
    shell.becomeReady();
    await started;
    await eventually(() => expect(shell.call).toHaveBeenCalledTimes(2));
    const { heard } = shell.loadPage();
    expect(event.preventDefault).toHaveBeenCalled();
    expect(
      heard.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b))),
    ).toMatchObject([opened("a.json"), opened("b.json")]);
  });

  test("come from a second instance, which brings the window back", async () => {
    const { app, window, heard } = await launch();
    window().isMinimized.mockReturnValue(true);
    app.emit("second-instance", {}, [], "/", { files: [caseFile("a.json")] });
    await eventually(() => expect(heard).toMatchObject([opened("a.json")]));
    expect(window().restore).toHaveBeenCalled();
    expect(window().focus).toHaveBeenCalled();
  });

  test("that are spreadsheets go to the page together, as one import", async () => {
    const { app, call, heard } = await launch();
    app.emit("second-instance", {}, [], "/", { files: [caseFile("a.xlsx"), caseFile("b.csv")] });
    const files = [{ name: "a.xlsx" }, { name: "b.csv" }];
    await eventually(() => expect(heard).toMatchObject([{ type: "spreadsheets", files }]));
    expect(call).not.toHaveBeenCalled();
  });

  test("that are missing or faulty are reported, and the others still open", async () => {
    const { app, call, dialog, heard } = await launch();
    const details = Array.from({ length: 15 }, (_, row) => `Row ${row}`);
    call.mockResolvedValueOnce({
      ok: false,
      failure: { code: "invalid", message: "Bad", details },
    });
    const files = [path.join(folderWith(), "gone.json"), caseFile("a.json"), caseFile("b.json")];
    app.emit("second-instance", {}, [], "/", { files });
    await eventually(() => expect(heard).toMatchObject([opened("b.json")]));
    expect(dialog.showMessageBox.mock.calls.map((given) => given.at(-1))).toMatchObject([
      { message: "“gone.json” was not opened. It, or its folder, is no longer there." },
      { message: "Bad", detail: expect.stringMatching(/Row 11\n…and 3 more\.$/) },
    ]);
  });
});

describe("ending", () => {
  test("closing the window quits, and the service closes before the exit", async () => {
    const { app, close } = await launch();
    app.emit("window-all-closed");
    expect(app.quit).toHaveBeenCalled();
    const event = cancellable();
    app.emit("will-quit", event);
    expect(event.preventDefault).toHaveBeenCalled();
    await eventually(() => expect(app.exit).toHaveBeenCalledWith(0));
    expect(close).toHaveBeenCalledBefore(app.exit);
  });

  test("on macOS the app stays but stops solving, and the dock opens a new window", async () => {
    const { app, window, windows, cancelAll } = await launch({ isMac: true });
    window().emit("closed");
    app.emit("window-all-closed");
    app.emit("activate");
    expect(app.quit).not.toHaveBeenCalled();
    expect(cancelAll).toHaveBeenCalled();
    expect(windows).toHaveLength(2);
  });

  test("a crashed page can be reloaded", async () => {
    const { webContents } = (await launch()).window();
    webContents.emit("render-process-gone", {}, { reason: "oom" });
    await eventually(() => expect(webContents.reload).toHaveBeenCalled());
  });
});

describe("the page", () => {
  test("gets its own files under the policy, and no others", async () => {
    const [, handler] = required((await launch()).protocol.handle.mock.calls[0]);
    const page = await handler(new Request("app://counteroffer/"));
    expect(await page.text()).toBe("<title>Page</title>");
    expect(page.headers.get("Content-Security-Policy")).toMatch(/default-src 'none'/);
    for (const url of ["app://counteroffer/..%2fsecret.js", "app://other/index.html"])
      expect((await handler(new Request(url))).status).toBe(404);
  });

  test("can neither leave nor open a window", async () => {
    const { webContents } = (await launch()).window();
    const event = cancellable({ url: "https://other.example/", isMainFrame: true });
    webContents.emit("will-frame-navigate", event);
    expect(event.preventDefault).toHaveBeenCalled();
    const [onOpen] = required(webContents.setWindowOpenHandler.mock.calls[0]);
    expect(onOpen({} as never)).toEqual({ action: "deny" });
  });

  test.each([
    ["clipboard-sanitized-write", true],
    ["clipboard-read", false],
    ["media", false],
  ] as const)("has the permission %s: %s", async (permission, allowed) => {
    const { session } = await launch();
    const answer = vi.fn();
    const [onRequest] = required(session.setPermissionRequestHandler.mock.calls[0]);
    const [onCheck] = required(session.setPermissionCheckHandler.mock.calls[0]);
    onRequest?.({} as never, permission, answer, {} as never);
    expect(answer).toHaveBeenCalledWith(allowed);
    expect(onCheck?.(null, permission, "", {} as never)).toBe(allowed);
    expect(session.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
  });
});

describe.each([true, false])("the menu (macOS: %s)", (isMac) => {
  async function launchMenu() {
    const shell = await launch({ isMac });
    const items = required(shell.menus[0]).flatMap((menu) => (menu.submenu ?? []) as Item[]);
    const choose = (label: string) =>
      (required(items.find((item) => item.label === label)).click as () => void)();
    return { ...shell, items, choose };
  }

  test("sends its commands to the page", async () => {
    const { choose, heard } = await launchMenu();
    ["Undo", "Redo", "New Case", "New Variant", "Open…", "Save a Copy…", "What If"].forEach(choose);
    const commands = ["undo", "redo", "newCase", "newVariant", "open", "save", "tab:what-if"];
    expect(heard).toEqual(commands.map((command) => ({ type: "menu", command })));
  });

  test("has the clipboard's roles, and no shortcut twice", async () => {
    const { items } = await launchMenu();
    const keys = items.flatMap((item) => item.accelerator?.replace(/Cmd(OrCtrl)?/, "Ctrl") ?? []);
    expect(new Set(keys).size).toBe(keys.length);
    expect(items.map((item) => item.role)).toEqual(
      expect.arrayContaining(["cut", "copy", "paste", "selectAll"]),
    );
  });
});
