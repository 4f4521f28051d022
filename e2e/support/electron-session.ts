import { mkdtempSync, readdirSync } from "node:fs";
import path from "node:path";
import { _electron, expect } from "@playwright/test";
import { electronEnvironment, findElectronBinary, hasDisplay } from "#main/cli/electron-binary.ts";
import { required } from "#shared/collections.ts";
import { useClipboard } from "./clipboard.ts";
import { type Environment, ROOT, type Session } from "./session.ts";

export function whyElectronCannotRun(): string | null {
  if (!findElectronBinary()) return "Electron's binary is missing: run `npx install-electron`.";
  return hasDisplay() ? null : "There is no display: run the tests under `xvfb-run`.";
}

export async function startInElectron(dataDir: string, env: Environment = {}): Promise<Session> {
  const app = await _electron.launch({
    executablePath: required(findElectronBinary()),
    // Chromium's sandbox refuses to start as root.
    args: [ROOT, `--data-dir=${dataDir}`, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    env: { ...electronEnvironment(), ...env },
    locale: "en-US",
  });
  const page = await app.firstWindow();
  await page.setViewportSize({ width: 1280, height: 800 });
  useClipboard(page, {
    read: () => app.evaluate(({ clipboard }) => clipboard.readText()),
    write: (text) => app.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text),
  });
  // Native dialogs are out of Playwright's reach, so they are answered from the main process.
  return {
    page,
    async stop() {
      if (!page.isClosed()) await app.close();
    },
    async pickFiles(files, action) {
      await app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, files);
      await action();
    },
    async saveFile(folder, action) {
      const target = mkdtempSync(path.join(folder, "saved-"));
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showSaveDialog = async (...parameters: unknown[]) => {
          const { defaultPath } = parameters.at(-1) as { defaultPath: string };
          return { canceled: false, filePath: `${chosen}/${defaultPath.split(/[\\/]/).at(-1)}` };
        };
      }, target);
      await action();
      const saved = (): string | undefined => readdirSync(target).find((name) => name[0] !== ".");
      await expect.poll(saved).toBeDefined();
      return path.join(target, required(saved()));
    },
  };
}
