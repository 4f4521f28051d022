import type { IpcRenderer } from "electron";
import type { Bridge } from "#shared/api/wire.ts";
import { CHANNELS } from "./channels.ts";

/** Wrappers only: the page gets neither `ipcRenderer` nor its events, and can name no channel. */
export function createBridge(ipc: Pick<IpcRenderer, "invoke" | "on">): Bridge {
  return {
    call: (encodedCall) => ipc.invoke(CHANNELS.call, encodedCall),
    onEvent: (listener) => void ipc.on(CHANNELS.event, (_sender, event) => listener(event)),
    pickFiles: (options) => ipc.invoke(CHANNELS.pickFiles, options),
    saveFile: (file) => ipc.invoke(CHANNELS.saveFile, file),
    savePdf: (name) => ipc.invoke(CHANNELS.savePdf, name),
  };
}
