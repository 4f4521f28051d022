import { spawn } from "node:child_process";
import { once } from "node:events";
import { messageOf } from "#shared/api/wire.ts";
import { resolveDataDir } from "../service/data-dir.ts";
import { packagePath } from "../store/package-root.ts";
import {
  electronEnvironment,
  findElectronBinary,
  findElectronPackage,
  hasDisplay,
} from "./electron-binary.ts";
import { stopSignal } from "./stop-signal.ts";

/** A failure sooner than this means that the window never opened, as where it has no sandbox. */
const START_UP_MS = 10_000;

/** The exit status of a window that ran, or why none could. */
type Outcome = { status: number } | { obstacle: string };

async function runWindow(binary: string, dataDir: string): Promise<Outcome> {
  const started = Date.now();
  const electron = spawn(binary, [packagePath(), `--data-dir=${dataDir}`], {
    stdio: "inherit",
    env: electronEnvironment(),
  });
  void stopSignal().then(() => electron.kill());
  try {
    const [status, signal] = (await once(electron, "exit")) as [number | null, string | null];
    if (status === 0 || electron.killed || signal === "SIGINT") return { status: 0 };
    // The app has refused its data folder and said why. The browser host would only do the same.
    if (status === 2) return { status };
    if (Date.now() - started > START_UP_MS) return { status: status ?? 1 };
    return { obstacle: `Electron ended at once, with ${signal ?? `status ${status}`}` };
  } catch (error) {
    return { obstacle: `Electron did not start (${messageOf(error)})` };
  }
}

async function tryWindow(dataDir: string): Promise<Outcome> {
  if (!hasDisplay()) return { obstacle: "there is no display" };
  if (!findElectronPackage()) return { obstacle: "this installation comes without Electron" };
  const binary = findElectronBinary();
  if (binary) return runWindow(binary, dataDir);
  return { obstacle: "Electron's binary has not been downloaded (`npx install-electron` does it)" };
}

/** Opens the Electron window, or says why not and serves the page. Returns the exit status. */
export async function openApp({ dataDir }: { dataDir?: string }): Promise<number> {
  const outcome = await tryWindow(resolveDataDir(dataDir));
  if ("status" in outcome) return outcome.status;
  console.error(`The window cannot open: ${outcome.obstacle}. The same app runs in your browser.`);
  const { serve } = await import("./serve.ts");
  await serve({ dataDir, open: true });
  return 0;
}
