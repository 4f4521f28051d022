import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { BrowserWindow } from "electron";
import type { FileContent } from "#shared/api/api.ts";
import { fileNameFor } from "../files/file-name.ts";
import { readFiles, replaceFile } from "./disk.ts";
import type { Electron } from "./electron.ts";

const LETTER_PAPER_COUNTRIES = ["US", "CA", "MX"];

/** Windows can fail to name it, as when it lies on a network drive that is out of reach. */
function documentsFolder({ app }: Electron): string {
  try {
    return app.getPath("documents");
  } catch {
    return homedir();
  }
}

/** Linux leaves a typed name bare. Nobody was asked about replacing a file of the longer name. */
function withExtension(file: string, extension: string): string {
  const longer = `${file}.${extension}`;
  return path.extname(file) !== "" || existsSync(longer) ? file : longer;
}

/** The user picks every path here. The page suggests a name at most, and never learns a path. */
export class Dialogs {
  readonly #electron: Electron;
  #folder: string;

  constructor(electron: Electron) {
    this.#electron = electron;
    this.#folder = documentsFolder(electron);
  }

  async pickFiles(
    window: BrowserWindow,
    { extensions, multiple }: { extensions: string[]; multiple: boolean },
  ): Promise<FileContent[]> {
    const { canceled, filePaths } = await this.#electron.dialog.showOpenDialog(window, {
      defaultPath: this.#folder,
      filters: [
        { name: "Files that Counteroffer reads", extensions },
        { name: "All files", extensions: ["*"] },
      ],
      properties: multiple ? ["openFile", "multiSelections"] : ["openFile"],
    });
    const [first] = filePaths;
    if (canceled || first === undefined) return [];
    this.#folder = path.dirname(first);
    return readFiles(filePaths);
  }

  async saveFile(window: BrowserWindow, { name, bytes }: FileContent): Promise<boolean> {
    const [, title = name, extension = "txt"] = /^(.*)\.(\w+)$/s.exec(name) ?? [];
    const file = await this.#askWhere(window, title, extension);
    if (file !== null) await replaceFile(file, bytes);
    return file !== null;
  }

  async savePdf(window: BrowserWindow, title: string): Promise<boolean> {
    const file = await this.#askWhere(window, title, "pdf");
    if (file === null) return false;
    const country = this.#electron.app.getLocaleCountryCode();
    const pdf = await window.webContents.printToPDF({
      pageSize: LETTER_PAPER_COUNTRIES.includes(country) ? "Letter" : "A4",
      preferCSSPageSize: true,
      printBackground: true,
    });
    await replaceFile(file, pdf);
    return true;
  }

  async #askWhere(window: BrowserWindow, title: string, extension: string): Promise<string | null> {
    const { canceled, filePath } = await this.#electron.dialog.showSaveDialog(window, {
      defaultPath: path.join(this.#folder, fileNameFor(title, extension)),
      filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
      properties: ["createDirectory", "showOverwriteConfirmation"],
    });
    if (canceled || !filePath) return null;
    this.#folder = path.dirname(filePath);
    return withExtension(filePath, extension);
  }
}
