import { spawn } from "node:child_process";
import { PAGE_DIR, WORKER_FILE } from "../browser/built-files.ts";
import { startBrowserHost } from "../browser/server.ts";
import { resolveDataDir } from "../service/data-dir.ts";
import { createService, type Service } from "../service/service.ts";
import { StorageError } from "../store/storage-error.ts";
import { BadInput } from "./bad-input.ts";
import { hasDisplay } from "./electron-binary.ts";
import { stopSignal } from "./stop-signal.ts";
import { print, printMessage } from "./terminal.ts";

export interface ServeOptions {
  /** Without one, a free port is taken. */
  port?: number;
  dataDir?: string;
  /** Whether to open the page in the default browser. */
  open: boolean;
}

function openInBrowser(url: string): void {
  const [command, ...args]: [string, ...string[]] =
    process.platform === "win32"
      ? ["rundll32", "url.dll,FileProtocolHandler", url]
      : [process.platform === "darwin" ? "open" : "xdg-open", url];
  spawn(command, args, { stdio: "ignore", detached: true })
    .on("error", () => printMessage("No browser could be started. Open the address yourself."))
    .unref();
}

/** What the user can mend is bad input. Anything else is a fault of our own. */
function explained(error: unknown, port: number): unknown {
  if (error instanceof StorageError) return new BadInput([error.message]);
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall !== "listen") return error;
  const cause = code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`;
  return new BadInput([
    `Port ${port} ${cause}. Choose another with --port, or leave it out to take a free one.`,
  ]);
}

/** Serves the app until the process is asked to stop. */
export async function serve({ port = 0, dataDir, open }: ServeOptions): Promise<void> {
  const stopped = stopSignal();
  let service: Service | undefined;
  try {
    service = createService({ dataDir: resolveDataDir(dataDir), workerFile: WORKER_FILE });
    const host = await startBrowserHost({ api: service, pageDir: PAGE_DIR, port });
    print(`Counteroffer is running at ${host.url}`);
    print("Only this computer can reach it. Press Ctrl+C to stop.");
    if (open && hasDisplay()) openInBrowser(host.url);
    await stopped;
    await host.close();
  } catch (error) {
    throw explained(error, port);
  } finally {
    await service?.close();
  }
}
