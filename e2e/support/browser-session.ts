import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { expect, type Page } from "@playwright/test";
import { type Environment, LAUNCHER, type Session } from "./session.ts";

export async function readAddress(output: Readable): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /http:\/\/\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error("`counteroffer serve` ended without showing an address.");
}

export async function startInBrowser(
  page: Page,
  dataDir: string,
  env: Environment = {},
): Promise<Session> {
  const server = spawn(process.execPath, [LAUNCHER, "serve", "--no-open", "--data-dir", dataDir], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const stop = async (): Promise<void> => {
    server.kill("SIGTERM");
    expect(await exited, "the server's exit status and signal").toEqual([0, null]);
  };
  try {
    await page.goto(await readAddress(server.stdout));
  } catch (error) {
    server.kill();
    throw error;
  }
  return {
    page,
    stop,
    async pickFiles(files, action) {
      const chooser = page.waitForEvent("filechooser");
      // A key press would otherwise reach the page before the dialog is intercepted.
      await page.evaluate(() => undefined);
      await action();
      await (await chooser).setFiles(files);
    },
    async saveFile(folder, action) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      const file = path.join(folder, download.suggestedFilename());
      await download.saveAs(file);
      return file;
    },
  };
}
