import { spawnSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test as base, type Page } from "@playwright/test";
import { startInBrowser } from "./browser-session.ts";
import { startInElectron, whyElectronCannotRun } from "./electron-session.ts";
import { type Action, type Environment, LAUNCHER, ROOT, type Session } from "./session.ts";

export { expect } from "@playwright/test";

/** In a test with these details, no solve of a case with fifty suppliers or more is ever proved. */
export const UNPROVED = { tag: "@unproved" };
const UNPROVED_WORKER = path.join(ROOT, "e2e", "support", "unproved-worker.ts");

export interface HostOption {
  host: "browser" | "electron";
}

/** The built app, on a data folder of its own. */
export interface App {
  /** In Electron a restart makes a new page, so read this again after one. */
  readonly page: Page;
  /** A temporary folder for the test's own files. */
  folder: string;
  dataDir: string;
  /** Ends the app's process, and starts another on the same data. */
  restart(): Promise<Page>;
  stop(): Promise<void>;
  /** Does what opens the file dialog, and picks these files in it. */
  pickFiles(files: string[], action: Action): Promise<void>;
  /** Does what saves a file, and returns the file's path. */
  saveFile(action: Action): Promise<string>;
}

/** Runs the command line, as `counteroffer ...args`. */
export function runCli(...args: string[]): {
  status: number | null;
  stdout: string;
  stderr: string;
} {
  return spawnSync(process.execPath, [LAUNCHER, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });
}

export const test = base.extend<HostOption & { app: App; hostIsThere: undefined }>({
  host: ["browser", { option: true }],

  hostIsThere: [
    async ({ host }, use, testInfo) => {
      const reason = host === "electron" ? whyElectronCannotRun() : null;
      testInfo.skip(reason !== null, reason ?? "");
      await use(undefined);
    },
    { auto: true },
  ],

  async app({ host, context }, use, { tags }) {
    const env: Environment = tags.includes(UNPROVED.tag)
      ? { COUNTEROFFER_WORKER: UNPROVED_WORKER }
      : {};
    const folder = await mkdtemp(path.join(tmpdir(), "counteroffer-"));
    const dataDir = path.join(folder, "data");
    const tab = host === "browser" ? await context.newPage() : null;
    const start = (): Promise<Session> =>
      tab ? startInBrowser(tab, dataDir, env) : startInElectron(dataDir, env);
    let session = await start();
    await use({
      get page() {
        return session.page;
      },
      folder,
      dataDir,
      async restart() {
        // The open tab and case are stored just after they are shown. A stopped window is gone.
        if (!session.page.isClosed())
          await expect(session.page.locator("[data-saving=true]")).toHaveCount(0);
        await session.stop();
        session = await start();
        return session.page;
      },
      stop: () => session.stop(),
      pickFiles: (files, action) => session.pickFiles(files, action),
      saveFile: (action) => session.saveFile(folder, action),
    });
    await session.stop();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  /** The app's page as first opened, so that a test which never restarts needs nothing else. */
  async page({ app }, use) {
    await use(app.page);
  },
});
