import type { BrowserWindow } from "electron";
import { z } from "zod";
import type { Api, Reply } from "#shared/api/api.ts";
import { MAX_MESSAGE_LENGTH, messageOf, refusal, TOO_LARGE } from "#shared/api/wire.ts";
import { readCall, UNREADABLE_CALL } from "../browser/read-call.ts";
import { CHANNELS } from "./channels.ts";
import { Dialogs } from "./dialogs.ts";
import type { Electron } from "./electron.ts";
import { isOwnUrl } from "./page-scheme.ts";

const PICK = z.object({ extensions: z.array(z.string().regex(/^\w+$/)), multiple: z.boolean() });
const FILE = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });

const done = <T>(value: T): Reply<T> => ({ ok: true, value });

/** Answers the preload's requests, from our own page alone, and always with a plain reply. */
export function answerPage(electron: Electron, api: Api): void {
  const dialogs = new Dialogs(electron);

  function handle<T>(
    channel: string,
    schema: z.ZodType<T>,
    answer: (argument: T, window: BrowserWindow) => Promise<Reply<unknown>>,
  ): void {
    electron.ipcMain.handle(channel, async ({ sender, senderFrame }, argument: unknown) => {
      // Checked before any await, after which the frame may be another.
      const window = electron.BrowserWindow.fromWebContents(sender);
      if (!window || !senderFrame || !isOwnUrl(senderFrame.url))
        return refusal("invalid", "Counteroffer answers only its own page.");
      const parsed = schema.safeParse(argument);
      if (!parsed.success) return refusal("invalid", UNREADABLE_CALL);
      try {
        return await answer(parsed.data, window);
      } catch (error) {
        return refusal("internal", messageOf(error));
      }
    });
  }

  handle(CHANNELS.call, z.string(), async (text) => {
    if (text.length > MAX_MESSAGE_LENGTH) return refusal("invalid", TOO_LARGE);
    const call = readCall(text);
    return call ? api.call(call.method, call.request) : refusal("invalid", UNREADABLE_CALL);
  });
  handle(CHANNELS.pickFiles, PICK, (pick, window) => dialogs.pickFiles(window, pick).then(done));
  handle(CHANNELS.saveFile, FILE, (file, window) => dialogs.saveFile(window, file).then(done));
  handle(CHANNELS.savePdf, z.string(), (name, window) => dialogs.savePdf(window, name).then(done));
}
