import type { Host } from "#shared/api/api.ts";
import type { Bridge } from "#shared/api/wire.ts";
import { browserHost } from "./transport/browser-host.ts";
import { electronHost } from "./transport/electron-host.ts";

declare global {
  interface Window {
    /** Set by the Electron window's preload. */
    counteroffer?: Bridge;
  }
}

/** No method rejects: a call fails as a reply, and a dialog's failure comes as a notice. */
export const host: Host = window.counteroffer ? electronHost(window.counteroffer) : browserHost();
