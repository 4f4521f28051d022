import type { Api } from "#shared/api/api.ts";
import { messageOf } from "#shared/api/wire.ts";
import { required } from "#shared/collections.ts";
import { isCaseFile } from "#shared/import/preview.ts";
import { firstLines } from "../service/first-lines.ts";
import { readFiles } from "./disk.ts";
import type { Electron } from "./electron.ts";
import type { MainWindow } from "./window.ts";

/** A native message box cannot scroll. */
const MOST_DETAILS = 12;

function listDetails(details: string[]): string {
  return firstLines(details, MOST_DETAILS).join("\n");
}

/** Shows the window, and opens what the desktop handed over: a case file as a new case, the rest as one import. */
export async function openFiles(
  { dialog }: Electron,
  api: Api,
  window: MainWindow,
  files: string[],
): Promise<void> {
  const complain = (message: string, details: string[]): Promise<unknown> =>
    dialog.showMessageBox(window.show(), { type: "error", message, detail: listDetails(details) });

  window.show();
  for (const file of files.filter((name) => isCaseFile({ name }))) {
    try {
      const [content] = await readFiles([file]);
      const reply = await api.call("case.open", { file: required(content) });
      if (reply.ok) window.send({ type: "workspace", acted: reply.value });
      else await complain(reply.failure.message, reply.failure.details);
    } catch (error) {
      await complain(messageOf(error), []);
    }
  }
  const spreadsheets = files.filter((name) => !isCaseFile({ name }));
  if (spreadsheets.length === 0) return;
  await readFiles(spreadsheets).then(
    (contents) => window.send({ type: "spreadsheets", files: contents }),
    (error) => complain(messageOf(error), []),
  );
}
