import { fileURLToPath } from "node:url";

// The build puts all of the main process's modules side by side, in out/main.
const besideThisModule = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const PAGE_DIR = besideThisModule("../renderer");
export const PRELOAD_FILE = besideThisModule("../preload/preload.cjs");
/**
 * A desktop package keeps the worker outside its archive, so that a thread loads plain files.
 * `COUNTEROFFER_WORKER` lets a test put a scripted one in its place.
 */
export const WORKER_FILE =
  process.env.COUNTEROFFER_WORKER ||
  besideThisModule("worker.js").replace(/(?<=[\\/]app\.asar)(?=[\\/])/, ".unpacked");
