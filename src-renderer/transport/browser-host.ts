import type { FileContent, Host } from "#shared/api/api.ts";
import { messageOf } from "#shared/api/wire.ts";
import { createEvents } from "./events.ts";
import { connect } from "./http-api.ts";
import { readFiles } from "./read-files.ts";

const TOKEN_KEY = "counteroffer.token";
const DOWNLOAD_GRACE_MS = 60_000;

/** Moves the launch's token out of the address bar, to where a reload or a new tab finds it. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get("token");
  try {
    if (given === null) return localStorage.getItem(TOKEN_KEY) ?? "";
    localStorage.setItem(TOKEN_KEY, given);
    history.replaceState(null, "", location.pathname + location.hash);
  } catch {
    // The browser forbids storage, so the token stays in the address.
  }
  return given ?? "";
}

function chooseFiles(extensions: string[], multiple: boolean): Promise<File[]> {
  const input = document.createElement("input");
  input.type = "file";
  input.accept = extensions.map((extension) => `.${extension}`).join(",");
  input.multiple = multiple;
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

function download({ name, bytes }: FileContent): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/** The print dialog suggests the page's title as the PDF's name, and blocks until it closes. */
async function printAs(name: string): Promise<boolean> {
  const title = document.title;
  document.title = name;
  print();
  document.title = title;
  return true;
}

export function browserHost(): Host {
  const events = createEvents();
  return {
    kind: "browser",
    ...connect(location.origin, takeToken(), events),
    async pickFiles({ extensions, multiple }) {
      try {
        return await readFiles(await chooseFiles(extensions, multiple));
      } catch (error) {
        events.emit({ type: "notice", message: `The file was not opened. ${messageOf(error)}` });
        return [];
      }
    },
    async saveFile(file) {
      download(file);
      return true;
    },
    savePdf: printAs,
  };
}
