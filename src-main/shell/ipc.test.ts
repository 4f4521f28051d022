import { mkdirSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES } from "#shared/api/wire.ts";
import { folderWith } from "../browser/testing/host-parts.ts";
import { launch } from "./testing/launch.ts";

const bytesOf = (text: string) => new TextEncoder().encode(text);
const notice = (pattern: RegExp) => [{ type: "notice", message: expect.stringMatching(pattern) }];
const PICK = { extensions: ["csv"], multiple: true };

describe("calls", () => {
  test("reach the service, reactive proxies too, and events come back", async () => {
    const { host, emit, heard } = await launch();
    const file = { name: "a.json", bytes: bytesOf("{}") };
    const reply = await host.call("case.open", { file: new Proxy(file, {}) });
    expect(reply).toEqual({ ok: true, value: { file } });
    emit({ type: "notice", message: "Hello" });
    expect(heard).toEqual(notice(/^Hello$/));
  });

  test.each([null, "app://other/", "https://counteroffer/", "file:///index.html", ""])(
    "are refused from the frame %j",
    async (url) => {
      const { host, sender, call } = await launch();
      sender.frame = url === null ? null : { url };
      expect((await host.call("workspace.get", {})).ok).toBe(false);
      expect(call).not.toHaveBeenCalled();
    },
  );

  test("that are malformed fail as plain data", async () => {
    const { bridge } = await launch();
    const replies = await Promise.all([
      bridge.call("{"),
      bridge.call(7 as never),
      bridge.pickFiles({ extensions: ["../x"], multiple: false }),
      bridge.saveFile({ name: "a.json", bytes: "text" as never }),
      bridge.savePdf(null as never),
    ]);
    for (const reply of replies) expect(reply).toMatchObject({ failure: { code: "invalid" } });
  });
});

describe("opening", () => {
  test("gives the page names and contents, but no path", async () => {
    const { host, dialog, window } = await launch();
    const folder = folderWith({ "a.csv": "1", "b.csv": "2" });
    const filePaths = ["a.csv", "b.csv"].map((name) => path.join(folder, name));
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths });
    const files = await host.pickFiles(PICK);
    expect(files).toEqual([
      { name: "a.csv", bytes: bytesOf("1") },
      { name: "b.csv", bytes: bytesOf("2") },
    ]);
    expect(files[0]?.bytes.buffer.byteLength).toBe(1);

    dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
    expect(await host.pickFiles(PICK)).toEqual([]);
    expect(dialog.showOpenDialog).toHaveBeenLastCalledWith(
      window(),
      expect.objectContaining({ defaultPath: folder, properties: ["openFile", "multiSelections"] }),
    );
  });

  test("refuses an oversized file", async () => {
    const { host, dialog, heard } = await launch();
    const file = path.join(folderWith({ "big.csv": "" }), "big.csv");
    truncateSync(file, MAX_FILE_BYTES + 1);
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [file] });
    expect(await host.pickFiles(PICK)).toEqual([]);
    expect(heard).toEqual(notice(/^“big.csv” was not opened.*150 MB/));
  });
});

describe("saving", () => {
  test("writes where the user chose, whatever name the page suggests", async () => {
    const { host, dialog, documents } = await launch();
    const folder = folderWith({ "mine.json": "old" });
    const filePath = path.join(folder, "mine.json");
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    expect(await host.saveFile({ name: "../../up/case.json", bytes: bytesOf("new") })).toBe(true);
    expect(dialog.showSaveDialog.mock.lastCall?.at(-1)).toMatchObject({
      defaultPath: path.join(documents, "up case.json"),
      filters: [{ extensions: ["json"] }],
      properties: expect.arrayContaining(["showOverwriteConfirmation"]),
    });
    expect(readFileSync(filePath, "utf8")).toBe("new");
    expect(readdirSync(folder)).toEqual(["mine.json"]);
  });

  test("adds a missing extension, but never to replace a file unasked", async () => {
    const { host, dialog, documents } = await launch();
    const filePath = path.join(documents, "mine");
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    for (const text of ["first", "second"])
      await host.saveFile({ name: "case.counteroffer", bytes: bytesOf(text) });
    expect(readFileSync(`${filePath}.counteroffer`, "utf8")).toBe("first");
    expect(readFileSync(filePath, "utf8")).toBe("second");
  });

  test("writes nothing when cancelled", async () => {
    const { host, dialog, documents } = await launch();
    const filePath = path.join(documents, "a.json");
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath });
    expect(await host.saveFile({ name: "a.json", bytes: bytesOf("") })).toBe(false);
    expect(await host.savePdf("Brief")).toBe(false);
    expect(readdirSync(documents)).toEqual([]);
  });

  test("says why it failed, and leaves nothing behind", async () => {
    const { host, dialog, documents, heard } = await launch();
    const filePath = path.join(documents, "a.json");
    mkdirSync(filePath);
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    expect(await host.saveFile({ name: "a.json", bytes: bytesOf("") })).toBe(false);
    expect(heard).toEqual(notice(/^“a.json” was not saved\./));
    expect(readdirSync(documents)).toEqual(["a.json"]);
  });

  test.each([
    ["BE", "A4"],
    ["US", "Letter"],
  ])("prints a PDF in %s on %s, with its backgrounds", async (country, pageSize) => {
    const { host, app, dialog, documents, window } = await launch();
    const filePath = path.join(documents, "Brief.pdf");
    app.getLocaleCountryCode.mockReturnValue(country);
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    expect(await host.savePdf("Brief")).toBe(true);
    expect(dialog.showSaveDialog.mock.lastCall?.at(-1)).toMatchObject({ defaultPath: filePath });
    expect(window().webContents.printToPDF).toHaveBeenCalledWith(
      expect.objectContaining({ pageSize, printBackground: true }),
    );
    expect(readFileSync(filePath, "utf8")).toBe("%PDF");
  });
});
